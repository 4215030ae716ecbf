import { Command } from 'commander';
import { readDrawing } from '../../specs/drawing/read-drawing';
import { restyleFile } from '../../specs/pictures/restyle';
import { say, warnAbout } from '../output';
import { expandWildcards } from '../wildcards';

export const restyleCommand = new Command('restyle')
  .description('give drawings dashes, arrowheads and labels')
  .argument('<spec...>', 'SVG files, changed in place')
  .action((paths: string[]) => {
    const specs = expandWildcards(paths);
    // All are read first, so that one bad file leaves every file as it was.
    for (const { warnings } of specs.map(readDrawing)) warnAbout(warnings);
    for (const spec of specs) say(`${spec}: ${restyleFile(spec) ? 'restyled' : 'unchanged'}`);
  });
