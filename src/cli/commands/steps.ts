import { Command } from 'commander';
import { indented } from '../../support/text';
import { say, sayJson } from '../output';

const NOTES = `{string} is text in quotes, and a/b means either word.
Any step may end in "on client B". A step that judges shapes may also end in "at every width from 320 to 1400".
To have an editor complete them, add node_modules/multibound/dist/editor-steps.js to its Cucumber "glue" setting.`;

export const stepsCommand = new Command('steps')
  .description('list the built-in steps')
  .option('--json', 'print JSON')
  .action(async ({ json }: { json?: boolean }) => {
    // Loaded here, since the steps bring in chai, which no other command needs.
    const { VOCABULARY } = await import('../../steps/vocabulary.js');
    const groups = Object.entries(VOCABULARY).map(([group, steps]) => ({
      group,
      steps: steps.flatMap(({ wordings }) => wordings),
    }));
    if (json) return sayJson({ groups });
    for (const { group, steps } of groups) say(`${group}\n${indented(steps.join('\n').replaceAll('\\', ''))}\n`);
    say(NOTES);
  });
