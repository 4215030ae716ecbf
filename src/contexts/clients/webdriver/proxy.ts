// The WebDriver library takes a proxy from the environment. These are its rules, but that loopback is always direct.

import { withVariable } from '../../../support/environment';
import { LOOPBACK_HOSTS } from '../../../support/network/urls';

function directHosts(): string[] {
  const { NO_PROXY, no_proxy: lowerCase } = process.env;
  return [...(NO_PROXY ?? lowerCase ?? '').split(/[\s,;]+/).filter(Boolean), ...LOOPBACK_HOSTS];
}

export function proxyFor(url: string): string | undefined {
  const { hostname } = new URL(url);
  if (directHosts().some((host) => hostname.endsWith(host))) return undefined;
  return process.env.HTTP_PROXY || process.env.HTTPS_PROXY || undefined;
}

/** The library reads NO_PROXY once, as it loads. */
export async function withLoopbackDirect<T>(load: () => Promise<T>): Promise<T> {
  return withVariable('NO_PROXY', directHosts().join(), load);
}
