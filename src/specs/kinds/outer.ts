import { marginsInside } from '../geometry/margins';
import type { RuleKind } from './rule-kind';

/** The box must contain the artifact, even the part that is clipped away. */
export const outer: RuleKind = {
  name: 'outer',
  colour: '#1f6feb',
  arrows: 'inward',
  margins: ({ shape }, box) => marginsInside(shape, box),
};
