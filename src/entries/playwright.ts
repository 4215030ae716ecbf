import {
  expect as baseExpect,
  test,
  type ExpectMatcherState,
  type MatcherReturnType,
  type Page,
} from '@playwright/test';
import { checkSubject, type MatchOptions } from './matching/check-subject';
import { InputError } from '../support/errors';

async function toConformTo(
  this: ExpectMatcherState,
  page: Page,
  drawing: string,
  options: MatchOptions = {},
): Promise<MatcherReturnType> {
  if (this.isNot) throw new InputError('.not.toConformTo would pass for any fault at all, so it is refused');
  const info = test.info();
  const failure = await checkSubject(
    page,
    drawing,
    { timeout: this.timeout, out: info.outputDir, ...options },
    (found) => found,
  );
  for (const { path } of failure?.drawings ?? [])
    await info.attach('failure drawing', { path, contentType: 'image/svg+xml' });
  return { name: 'toConformTo', pass: !failure, message: () => failure?.message ?? '' };
}

/** For `expect.extend`, where a suite already has an `expect` of its own. */
export const matchers = { toConformTo };

/** Playwright Test's `expect`, with `await expect(page).toConformTo('Home.svg')`. */
export const expect = baseExpect.extend(matchers);
