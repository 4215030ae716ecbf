import { arrangedAs } from '../arrangement/arranged';
import type { Drawing, Rule } from '../drawing/drawing';
import { conformsByName, conformsTo } from '../judging/rules';
import type { ShapeSpecification } from '../judging/specification';
import { looksAs, rulesOfArtifact } from '../look/looks-as';
import { exceptFor } from '../names/patterns';

/** One thing that a step asks of a drawing. It is data, so that it can be asked again of a rewritten drawing. */
export interface DrawingCheck {
  readonly file: string;
  /** With no artifact, every rule is held against the one that it names. */
  readonly artifact?: string;
  readonly key: string;
  readonly within?: string;
  readonly isArranged?: boolean;
  readonly isLook?: boolean;
  /** Patterns for the artifacts that are left out of a whole drawing. */
  readonly except?: readonly string[];
}

export const rulesOfWhole = (drawing: Drawing, { except = [] }: DrawingCheck): readonly Rule[] =>
  except.length > 0 ? exceptFor(drawing.rules, ({ path }) => path, except, drawing.file) : drawing.rules;

export function specificationFor(drawing: Drawing, check: DrawingCheck): ShapeSpecification {
  const { artifact, key, within, isArranged, isLook } = check;
  if (isLook && artifact !== undefined) return looksAs(drawing, rulesOfArtifact(drawing, artifact));
  if (isLook) return looksAs(drawing, rulesOfWhole(drawing, check), true);
  if (isArranged) return arrangedAs(drawing, rulesOfWhole(drawing, check));
  if (artifact === undefined) return conformsByName(drawing, rulesOfWhole(drawing, check));
  return conformsTo(drawing, drawing.select(key), { artifact, within });
}
