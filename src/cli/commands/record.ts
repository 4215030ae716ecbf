import { Command } from 'commander';
import { existsSync } from 'node:fs';
import * as parse from '../arguments';
import { settingsFrom, type Settings } from '../../contexts/config/config';
import { loadSettings } from '../../contexts/config/load-config';
import type { NameChoice } from '../../screen/record/choose-names';
import { DEFAULT_MARGIN, recordScreen, type Recording } from '../../screen/record/record';
import { InputError } from '../../support/errors';
import { writeSvg } from '../../support/files/write-file';
import { counted } from '../../support/text';
import { namesAScreen, onLiveScreen, warnOfRedirect, withScreenFlags, type ScreenFlags } from '../live-screen';
import { complain, say } from '../output';

export interface RecordFlags extends ScreenFlags, NameChoice {
  readonly margin: number;
  readonly config?: boolean;
}

/** In milliseconds. A game loads its assets and plays its opening first. */
export const GAME_TIMEOUT = 15_000;

export function settingsToLookWith(flags: ScreenFlags & { readonly config?: boolean }): Settings {
  const settings = flags.config ? loadSettings() : settingsFrom({});
  const isGame = !!(flags.engine ?? flags.godot);
  const {
    viewport = settings.viewport,
    timeout = settings.forcedTimeout ?? (isGame ? GAME_TIMEOUT : settings.timeout),
  } = flags;
  return { ...settings, viewport, timeout, requestWait: Math.max(timeout, settings.requestWait) };
}

export async function record(flags: RecordFlags): Promise<Recording> {
  const settings = settingsToLookWith(flags);
  const { timeout } = settings;
  const { margin, only, except } = flags;
  const detectsTestIds = !flags.config && !flags.testIdAttribute;
  const recording = await onLiveScreen(flags, settings, async (client) => {
    const recorded = await recordScreen(client, { margin, timeout, detectsTestIds, only, except });
    await warnOfRedirect(client, flags, 'recorded');
    return recorded;
  });
  if (recording.isOfDialog) complain('A modal dialog is open, so only the dialog was recorded.');
  recording.leftOut.forEach(complain);
  return recording;
}

export const withMargin = (command: Command): Command =>
  command.option('--margin <px>', 'the room between an artifact and each of its boxes', parse.pixels, DEFAULT_MARGIN);

export const recordCommand = withMargin(withScreenFlags(new Command('record')))
  .description('make a drawing from a page or a probe')
  .requiredOption('--out <spec>', 'the SVG file to write')
  .option('--config', "use the project's map of names and viewport")
  .option('--only <names...>', 'draw only these artifacts. * stands for any text')
  .option('--except <names...>', 'leave these artifacts out')
  .option('--force', 'replace the file if it exists')
  .action(async (flags: RecordFlags & { out: string; force?: boolean }) => {
    const { out } = flags;
    if (!namesAScreen(flags)) throw new InputError('Say what to record: --url URL, --probe URL or --godot DIR');
    if (existsSync(out) && !flags.force) throw new InputError(`${out} already exists. Add --force to replace it.`);
    const { svg, artifacts, inventedName, testIdAttribute = 'data-testid' } = await record(flags);
    writeSvg(out, svg);
    say(`Recorded ${counted(artifacts.length, 'artifact')} in ${out}`);
    if (testIdAttribute !== 'data-testid')
      say(
        `The page names its elements by ${testIdAttribute}. For features, put in the config:\n  testIdAttribute: '${testIdAttribute}',`,
      );
    if (inventedName)
      say(`For what has no test id, names such as "${inventedName}" were invented. Features can use them as they are.`);
  });
