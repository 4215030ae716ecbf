// Under `run --update`: gives the rules of a missing artifact to the one that now stands in its place.
import type { Layout } from '../../scene/layout';
import { namesBehind } from '../../scene/list-names';
import type { Screen } from '../../screen/screen';
import type { Drawing, Rule } from '../../specs/drawing/drawing';
import type { Rewrite } from '../../specs/updating/observation';
import { findRenames, missingArtifacts } from '../../specs/updating/renames';
import { spokenWordsOf } from '../../support/names';

export interface Renamed {
  /** With the new names in it. Its file still has the old ones. */
  readonly drawing: Drawing;
  readonly renames: Rewrite['renames'];
}

async function undrawnNames(screen: Screen, { rules }: Drawing): Promise<string[]> {
  const drawn = new Set(rules.flatMap(({ path }) => namesBehind(path)).map(spokenWordsOf));
  const all = [...(await screen.measure([])).layout.names, ...((await screen.inventNames?.()) ?? [])];
  return [...new Set(all.map(spokenWordsOf))].filter((name) => !drawn.has(name));
}

/** `checked` are the rules that the step has held against `layout`. Gives nothing if none of them gets a new name. */
export async function followRenames(
  screen: Screen,
  drawing: Drawing,
  checked: readonly Rule[],
  layout: Layout,
  tolerance: number,
): Promise<Renamed | undefined> {
  const missing = missingArtifacts(checked, layout);
  if (missing.length === 0) return undefined;
  const undrawn = await undrawnNames(screen, drawing);
  const keys = findRenames(drawing, missing, undrawn, (await screen.measure(undrawn)).layout, tolerance);
  if (keys.size === 0) return undefined;
  const rules = drawing.rules.map((rule) => {
    const path = keys.get(rule);
    return path ? { ...rule, path, name: `${path}.${rule.kind.name}` } : rule;
  });
  return {
    drawing: drawing.withRules(rules),
    renames: [...keys].map(([rule, key]) => [drawing.rules.indexOf(rule), key]),
  };
}
