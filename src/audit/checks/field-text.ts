import { intersection, thicknessOf } from '../../geometry/edges';
import { overlappingPairs } from '../../geometry/spatial-index';
import type { Entry } from '../../scene/scene';
import { isPaintedOver } from '../../scene/tree';
import type { Check } from '../check';
import { withinReach, type Content, type Piece } from '../content';
import {
  describeOverlap,
  describePiece,
  isDeepEnough,
  quotedStart,
  SLACK,
  wholePixels,
  type Suspect,
} from '../suspect';

const describeEntry = ({ kind, text }: Entry, { node }: Piece): string =>
  `the ${kind} ${kind === 'value' ? '' : `${quotedStart(text)} `}of ${node.description}`;

/** An editor paints a field's text anew, and a search box shows how it might go on. */
const repeats = ({ text }: Piece, entry: Entry): boolean => {
  const [drawn, own] = [text.toLowerCase(), entry.text.trim().toLowerCase()];
  return drawn.startsWith(own) || (entry.kind === 'value' && own.includes(drawn));
};

function textOnEntry(text: Piece, field: Piece): Suspect[] {
  const entry = text.kind === 'text' && text.layer === field.layer ? field.node.hints.entry : undefined;
  if (!entry || field.kind !== 'control' || repeats(text, entry)) return [];
  const isHidden =
    field.node.hints.hasBackground && isPaintedOver(field.node.paintOrder('box'), text.node.paintOrder('content'));
  if (isHidden) return [];
  const overlap = intersection(text.shown, intersection(entry.letters, field.shown));
  if (!isDeepEnough(overlap, [text])) return [];
  const problem = `${describePiece(text)} lies on ${describeEntry(entry, field)}, ${describeOverlap(overlap)}`;
  return [
    {
      kind: 'collision',
      piece: text,
      otherPiece: field,
      culprit: text.node,
      other: field.node,
      problem,
      amount: thicknessOf(overlap),
      at: text.shown,
      against: entry.letters,
    },
  ];
}

/** A value can be scrolled through and a placeholder may be cut on purpose, so their width counts only if it has grown. */
function misfitOf(field: Piece, { shorter }: Content): Suspect[] {
  const { entry, overflow = [] } = field.node.hints;
  if (!entry || (field.node.type === 'textarea' && entry.kind === 'value')) return [];
  const hasGrown = !!shorter?.fitting.has(field.node.id);
  const misfit = overflow.find(
    ({ isTooHigh, amount }) =>
      amount > SLACK && (hasGrown || entry.kind === 'label' || (field.node.type !== 'textarea' && isTooHigh)),
  );
  if (!misfit) return [];
  const problem = `${describeEntry(entry, field)} ${misfit.how.replace('{box}', 'it')} by ${wholePixels(misfit.amount)}`;
  const side = misfit.isTooHigh ? 'bottom' : 'right';
  return [
    { kind: 'cut off', piece: field, culprit: field.node, problem, amount: misfit.amount, side, at: field.whole },
  ];
}

export const fieldText: Check = {
  id: 'field-text',
  help: 'The text that a field or a native button shows is cut off, or another text lies on it.',
  find(all) {
    const content = withinReach(all);
    const shown = content.pieces.filter(({ isShown }) => isShown);
    const fields = shown.filter(({ kind, node }) => kind === 'control' && node.kind === 'field');
    if (fields.length === 0) return [];
    return [
      ...fields.flatMap((field) => misfitOf(field, content)),
      ...overlappingPairs(shown, (piece) => piece.shown).flatMap(([a, b]) => [
        ...textOnEntry(a, b),
        ...textOnEntry(b, a),
      ]),
    ];
  },
};
