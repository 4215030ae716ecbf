import { looksLikePassword } from '../../support/names';
import { IN_QUOTES, ON_CLIENT, phrase } from './phrase';

export const TYPING = `(?<text>${IN_QUOTES}) is typed into (?<artifact>${IN_QUOTES})${ON_CLIENT}`;

const TYPING_STEP = phrase(TYPING);

/** Goes by the field's name, for a step that never got as far as its field. */
export function passwordIn(stepText: string): string | undefined {
  const { artifact = '', text } = TYPING_STEP.partsOf(stepText) ?? {};
  return looksLikePassword(artifact) ? text : undefined;
}
