import { namesMatching } from '../../specs/names/patterns';
import { InputError } from '../../support/errors';
import { nearestNames, quoted } from '../../support/text';

/** Each entry is a name, or several with commas between them. `*` stands for any text. */
export interface NameChoice {
  readonly only?: readonly string[];
  readonly except?: readonly string[];
}

/** A name that matches nothing is refused, since a typing mistake would silently draw too much or too little. */
function selected(entries: readonly string[], names: readonly string[]): Set<string> {
  const patterns = entries.flatMap((entry) => (namesMatching(entry, names).length > 0 ? entry : entry.split(',')));
  return new Set(
    patterns.flatMap((pattern) => {
      const found = namesMatching(pattern, names);
      if (found.length > 0) return found;
      const hint = nearestNames(pattern, names);
      throw new InputError(`Nothing to be recorded is named ${quoted(pattern.trim())}. ${hint}`);
    }),
  );
}

export function chooseNames(names: readonly string[], { only, except = [] }: NameChoice): string[] {
  const [wanted, unwanted] = [only ? selected(only, names) : new Set(names), selected(except, names)];
  const chosen = [...wanted].filter((name) => !unwanted.has(name));
  if (chosen.length === 0) throw new InputError('Nothing to record: --except leaves out every artifact.');
  return chosen;
}
