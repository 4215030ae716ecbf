import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { settingsFrom } from '../../contexts/config/config';
import { loadSettings } from '../../contexts/config/load-config';
import { DEFAULT_MARGIN, recordScreen, type Recording } from '../../screen/record';
import { artifactsSource } from '../../runs/init/starter-files';
import { InputError } from '../../support/errors';
import { writeAtomically } from '../../support/files/write-file';
import { counted, indented } from '../../support/text';
import * as parse from '../arguments';
import { onLiveScreen, withScreenFlags, type ScreenFlags } from '../live-screen';
import { complain, say } from '../output';

export interface RecordFlags extends ScreenFlags {
  readonly margin: number;
  readonly config?: boolean;
}

export async function record(flags: RecordFlags): Promise<Recording> {
  const settings = flags.config ? loadSettings() : settingsFrom({});
  const { viewport = settings.viewport, timeout = settings.forcedTimeout ?? settings.timeout } = flags;
  const recording = await onLiveScreen(
    flags,
    { ...settings, viewport, timeout, requestWait: Math.max(timeout, settings.requestWait) },
    (client) =>
      recordScreen(client, { margin: flags.margin, timeout, detectsTestIds: !flags.config && !flags.testIdAttribute }),
  );
  recording.leftOut.forEach(complain);
  return recording;
}

export const withMargin = (command: Command): Command =>
  command.option('--margin <px>', 'the room between an artifact and each of its boxes', parse.pixels, DEFAULT_MARGIN);

export const recordCommand = withMargin(withScreenFlags(new Command('record')))
  .description('draw a first spec from a live page or probe')
  .requiredOption('--out <spec>', 'the SVG file to write')
  .option('--config', "use the project's map of names and viewport")
  .option('--force', 'replace the file if it exists')
  .action(async (flags: RecordFlags & { out: string; force?: boolean }) => {
    const { out } = flags;
    if (!flags.url && !flags.probe) throw new InputError('Say what to record: --url URL or --probe URL');
    if (existsSync(out) && !flags.force) throw new InputError(`${out} already exists. Add --force to replace it.`);
    const { svg, artifacts, invented, testIdAttribute = 'data-testid' } = await record(flags);
    writeAtomically(out, /\.svgz$/i.test(out) ? gzipSync(svg) : svg);
    say(`Recorded ${counted(artifacts.length, 'artifact')} in ${out}`);
    if (testIdAttribute !== 'data-testid')
      say(
        `The page names its elements by ${testIdAttribute}. For features, put in the config:\n  testIdAttribute: '${testIdAttribute}',`,
      );
    const map = artifactsSource(invented).join('\n');
    if (map)
      say(
        `The page has no test ids. Features find these artifacts only if the config has their names:\n${indented(map)}`,
      );
  });
