import type { Capabilities } from '../webdriver/session';

/** Appium takes a capability with its prefix or inside `appium:options`, and grants it without the prefix. */
export function capabilityIn(capabilities: Capabilities, name: string): unknown {
  const grouped = capabilities['appium:options'] as Capabilities | undefined;
  return grouped?.[name] ?? grouped?.[`appium:${name}`] ?? capabilities[`appium:${name}`] ?? capabilities[name];
}

export function textCapabilityIn(capabilities: Capabilities, name: string): string | undefined {
  const value = capabilityIn(capabilities, name);
  return typeof value === 'string' && value !== '' ? value : undefined;
}
