import { Command } from 'commander';
import { join } from 'node:path';
import { describeListing, listNames } from '../../screen/record/name-listing';
import { InputError } from '../../support/errors';
import { writeAtomically } from '../../support/files/write-file';
import { namesAScreen, onLiveScreen, withScreenFlags, type ScreenFlags } from '../live-screen';
import { say } from '../output';
import { settingsToLookWith } from './record';

export const namesCommand = withScreenFlags(new Command('names'))
  .description('list the names that steps can use on a page or a probe, and draw them')
  .option('--out <picture>', 'the SVG file to write', join('reports', 'names.svg'))
  .option('--config', "use the project's map of names and viewport")
  .action(async (flags: ScreenFlags & { out: string; config?: boolean }) => {
    if (!namesAScreen(flags)) throw new InputError('Say where to look: --url URL, --probe URL or --godot DIR');
    const settings = settingsToLookWith(flags);
    const listing = await onLiveScreen(flags, settings, (client) => listNames(client, settings.timeout));
    writeAtomically(flags.out, listing.svg);
    say(describeListing(listing, flags.out));
  });
