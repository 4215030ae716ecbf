import { edgesAround, edgesFrom, rectangleFrom, SIDES, type Edges } from '../../geometry/edges';
import { compose, type Matrix } from '../../geometry/matrix';
import { fromRectangle, mapShape, stretchOver, type Parallelogram } from '../../geometry/parallelogram';
import { middleOf, SpatialIndex } from '../../geometry/spatial-index';
import { grown } from '../../geometry/vector';
import { boxOf } from '../../svg/boxes';
import { Coordinates } from '../../svg/coordinates';
import { childrenOf, type Drawn } from '../../svg/drawn';
import { Lengths } from '../../svg/lengths';
import { Styles } from '../../svg/styles';
import { isElement, type SvgElement } from '../../svg/xml/parse-svg';
import { Refusal } from '../../svg/xml/refusal';
import type { Drawing, Rule, Warning } from '../drawing/drawing';
import { MARKS_ID } from './rule-marks';

/** As a share of the viewport. An editor rounds what it saves. */
const ROUNDING = 5e-4;

const withDescendants = (element: SvgElement): SvgElement[] => [
  element,
  ...element.content.filter(isElement).flatMap(withDescendants),
];

function marksIn(drawn: Drawn): Drawn | undefined {
  if (drawn.element.attributes.id === MARKS_ID) return drawn;
  return childrenOf(drawn).map(marksIn).find(Boolean);
}

const isDashed = ({ element: { attributes } }: Drawn): boolean =>
  /^\s*\d/.test(attributes['stroke-dasharray'] ?? '') || /stroke-dasharray:\s*\d/.test(attributes.style ?? '');

const edgesIn = (matrix: Matrix, shape: Parallelogram): Edges => edgesAround(mapShape(matrix, shape));

/** Where the dashes are, in the drawing's own units. */
function outlinesIn({ root, canvas }: Drawing, marks: Drawn): Edges[] {
  const styles = new Styles({ root, elements: withDescendants(root), prolog: '' });
  const lengths = new Lengths(styles);
  const coordinates = new Coordinates(styles, lengths);
  return childrenOf(marks)
    .filter(isDashed)
    .flatMap((drawn) => {
      const box = boxOf(drawn, lengths);
      return box ? [edgesIn(compose(stretchOver(fromRectangle(canvas)), coordinates.toDrawing(drawn)), box)] : [];
    });
}

function whyStale(drawing: Drawing, marks: Drawn): Omit<Warning, 'file'> | undefined {
  const { rules, view } = drawing;
  const outlines = outlinesIn(drawing, marks);
  // An editor that has redrawn the marks in its own way leaves nothing to compare.
  if (outlines.length === 0) return undefined;
  const rounding = Math.max(view.width, view.height) * ROUNDING;
  const index = new SpatialIndex(outlines, middleOf);
  const isMarked = ({ box }: Rule): boolean => {
    const edges = edgesIn(stretchOver(fromRectangle(view)), box);
    const fits = (outline: Edges): boolean => SIDES.every((side) => Math.abs(outline[side] - edges[side]) <= rounding);
    return index.touching(edgesFrom(grown(rectangleFrom(middleOf(edges)), rounding))).some(fits);
  };
  const unmarked = rules.find((rule) => !isMarked(rule));
  if (unmarked) return { line: unmarked.line, message: `they do not show "${unmarked.name}" where it is` };
  if (outlines.length > rules.length) return { line: marks.element.line, message: 'they show a rule that is gone' };
  return undefined;
}

/** Marks that `restyle` drew before a rule was moved, added or deleted. They show people what is no longer checked. */
export function staleMarksIn(drawing: Drawing): Warning[] {
  const marks = marksIn({ element: drawing.root });
  try {
    const stale = marks && whyStale(drawing, marks);
    if (!stale) return [];
    const message = `the marks are stale: ${stale.message}. Run "multibound restyle" on this file`;
    return [{ file: drawing.file, line: stale.line, message }];
  } catch (error) {
    // Marks are no rules, so one that cannot be read is no reason to refuse the drawing.
    if (error instanceof Refusal) return [];
    throw error;
  }
}
