import { marginsInside } from '../../geometry/margins';
import { offsetShape } from '../../geometry/parallelogram';
import type { RuleKind } from './rule-kind';

/** The box must contain the artifact, even the part that is clipped away. */
export const outer: RuleKind = {
  name: 'outer',
  colour: '#1f6feb',
  arrows: 'inward',
  followsOutline: true,
  contradiction: 'cannot fit in',
  margins: ({ shape }, box) => marginsInside(shape, box),
  recordedBox: ({ shape }, margin) => offsetShape(shape, margin),
};
