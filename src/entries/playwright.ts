import {
  expect as baseExpect,
  test,
  type ExpectMatcherState,
  type MatcherReturnType,
  type Page,
} from '@playwright/test';
import { checkSoundness, type SoundOptions } from './matching/check-soundness';
import { checkSubject, type MatchOptions } from './matching/check-subject';
import type { Failure } from '../screen/failure';
import { InputError } from '../support/errors';

export type { MatchOptions, SoundOptions };

async function resultOf(name: string, failure?: Failure): Promise<MatcherReturnType> {
  for (const { path } of failure?.drawings ?? []) {
    await test.info().attach('failure drawing', { path, contentType: 'image/svg+xml' });
  }
  return { name, pass: !failure, message: () => failure?.message ?? '' };
}

async function toConformTo(
  this: ExpectMatcherState,
  page: Page,
  drawing: string,
  options: MatchOptions = {},
): Promise<MatcherReturnType> {
  if (this.isNot) throw new InputError('.not.toConformTo would pass for any fault at all, so it is refused');
  const failure = await checkSubject(
    page,
    drawing,
    { timeout: this.timeout, out: test.info().outputDir, ...options },
    (found) => found,
  );
  return resultOf('toConformTo', failure);
}

async function toBeSound(this: ExpectMatcherState, page: Page, options: SoundOptions = {}): Promise<MatcherReturnType> {
  if (this.isNot) throw new InputError('.not.toBeSound would pass for any fault at all, so it is refused');
  const failure = await checkSoundness(page, { timeout: this.timeout, out: test.info().outputDir, ...options });
  return resultOf('toBeSound', failure);
}

/** For `expect.extend`, where a suite already has an `expect` of its own. */
export const matchers = { toConformTo, toBeSound };

/** Playwright Test's `expect`, with `await expect(page).toConformTo('Home.svg')` and `.toBeSound()`. */
export const expect = baseExpect.extend(matchers);
