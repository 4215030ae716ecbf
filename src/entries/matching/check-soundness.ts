import type { Page } from 'playwright-core';
import { type Settings, settingsFrom } from '../../contexts/config/config';
import { checkKeys } from '../../contexts/config/validate';
import type { PageClient } from '../../page/page-client';
import { judgeAtRest } from '../../screen/check-layout';
import { type FailedJudgement, type Failure, writeFailure } from '../../screen/failure';
import type { Resizing } from '../../screen/screen';
import { failureIn } from '../../screen/screenshots';
import type { Widths } from '../../screen/sweep';
import { sweepScreen } from '../../screen/sweep-screen';
import { isSound } from '../../specs/judging/soundness';
import { acceptingFile } from '../../specs/known/known-faults';
import { InputError } from '../../support/errors';
import { describeValue, isRecord } from '../../support/values';
import { clientOfPage, COMMON_KEYS, type CommonOptions, failuresFolderFor, isPage } from './subject';

export interface SoundOptions extends CommonOptions {
  /** Artifacts to leave out, with all that is in them. */
  readonly except?: readonly string[];
  /** The file of faults to accept, as `multibound audit --known FILE --update` writes it. */
  readonly knownFaults?: string;
  /** Judges at each of these widths, and then puts the viewport back. `step` is 1 by default. */
  readonly widths?: { readonly from: number; readonly to: number; readonly step?: number };
}

function checkedWidths(widths: NonNullable<SoundOptions['widths']>): Widths {
  if (isRecord(widths)) checkKeys(widths, ['from', 'to', 'step'], '"widths"');
  const { from, to, step = 1 } = widths ?? {};
  if ([from, to, step].every(Number.isInteger)) return { from, to, step };
  throw new InputError('"widths" must have whole numbers, as in { from: 320, to: 1400 }');
}

async function failureOf(page: Page, options: SoundOptions, settings: Settings): Promise<FailedJudgement | undefined> {
  const specification = acceptingFile(isSound(options.except), settings.knownFaults);
  const client = clientOfPage(page, settings);
  if (options.widths === undefined) {
    return failureIn(client, specification, await judgeAtRest(client, specification, settings));
  }
  const [widths, viewport] = [checkedWidths(options.widths), page.viewportSize()];
  if (!viewport) throw new InputError('"widths" needs a page with a viewport size. Call page.setViewportSize() first');
  const swept = await sweepScreen(client as PageClient & Resizing, specification, { ...settings, viewport, widths });
  return swept.failure;
}

/** Audits a Playwright page when it is at rest. There is no failure if its layout is sound. */
export async function checkSoundness(subject: unknown, options: SoundOptions = {}): Promise<Failure | undefined> {
  if (!isPage(subject)) throw new InputError('Only a Playwright page can be audited, and the subject is not one');
  if (!isRecord(options)) {
    throw new InputError(`The options must be like { except: ['ticker'] }, but are ${describeValue(options)}`);
  }
  checkKeys(options, ['except', 'knownFaults', 'widths', ...COMMON_KEYS], 'The options object');
  if (options.knownFaults !== undefined && typeof options.knownFaults !== 'string')
    throw new InputError(`"knownFaults" must be the path of a file, but is ${describeValue(options.knownFaults)}`);
  const settings = settingsFrom(options);
  const failed = await failureOf(subject, options, settings);
  return failed && writeFailure(failed, failuresFolderFor(options, settings), 'audit');
}
