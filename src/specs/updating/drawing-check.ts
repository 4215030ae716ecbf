import { arrangedAs } from '../arrangement/arranged';
import type { Drawing } from '../drawing/drawing';
import { conformsByName, conformsTo } from '../judging/rules';
import type { ShapeSpecification } from '../judging/specification';

/** One thing that a step asks of a drawing. It is data, so that it can be asked again of a rewritten drawing. */
export interface DrawingCheck {
  readonly file: string;
  /** With no artifact, every rule is held against the one that it names. */
  readonly artifact?: string;
  readonly key: string;
  readonly within?: string;
  readonly isArranged?: boolean;
}

export function specificationFor(drawing: Drawing, check: DrawingCheck): ShapeSpecification {
  const { artifact, key, within, isArranged } = check;
  if (isArranged) return arrangedAs(drawing);
  if (artifact === undefined) return conformsByName(drawing);
  return conformsTo(drawing, drawing.select(key), { artifact, within });
}
