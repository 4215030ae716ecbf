import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { playwrightDriver } from '../../contexts/clients/chromium/playwright-driver';
import { pageSettingsOf, requestTimeoutFor, type Settings } from '../../contexts/config/config';
import { pageClient, type PageClient } from '../../page/page-client';
import type { Locators } from '../../screen/screen';

/** What every matcher takes. */
export interface CommonOptions {
  readonly artifacts?: Locators;
  readonly testIdAttribute?: string | readonly string[];
  readonly timeout?: number;
  /** Where failure drawings go. */
  readonly out?: string;
}

export const COMMON_KEYS = ['artifacts', 'testIdAttribute', 'timeout', 'out'];

export const hasMethod = (subject: unknown, method: string): boolean =>
  typeof (subject as Record<string, unknown> | null)?.[method] === 'function';

export const isPage = (subject: unknown): subject is Page => hasMethod(subject, 'mainFrame');

/** A screen over a page that the test owns. */
export function clientOfPage(page: Page, settings: Settings): PageClient {
  const setup = { ...pageSettingsOf(settings), timeout: requestTimeoutFor(settings.timeout) };
  return pageClient(
    playwrightDriver(() => page),
    setup,
    {},
    true,
  );
}

export const failuresFolderFor = ({ out }: CommonOptions, { outputDir }: Settings): string =>
  out ?? join(outputDir, 'failures');
