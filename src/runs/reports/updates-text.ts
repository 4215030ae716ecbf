import { firstLines, indented } from '../../support/text';
import type { DrawingUpdate } from '../results/results';

const VERBS = { recorded: 'Recorded', rewritten: 'Updated', refused: 'Did not update' };
const CAUSES_SHOWN = 3;
const CHANGES_SHOWN = 6;

export const titleOf = ({ outcome, path }: DrawingUpdate): string => `${VERBS[outcome]} ${path}`;

export function describeUpdate(update: DrawingUpdate): string {
  const { outcome, summary, causes, changes } = update;
  const labelled = causes.map((cause) => (outcome === 'recorded' ? cause : `On screen: ${cause}`));
  const details = [
    ...firstLines(labelled, CAUSES_SHOWN),
    ...firstLines(outcome === 'recorded' ? [] : changes, CHANGES_SHOWN),
  ];
  return [`${titleOf(update)}: ${summary}`, ...details.map((line) => indented(line))].join('\n');
}

/** A refusal has been told in full with the scenarios that it failed. */
export function updatesText(updates: readonly DrawingUpdate[]): string {
  const texts = updates.map((update) =>
    update.outcome === 'refused' ? `${titleOf(update)}: see above` : describeUpdate(update),
  );
  return texts.join('\n') || 'No drawing was changed.';
}
