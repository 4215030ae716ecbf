import { marginClearOf } from '../../geometry/margins';
import type { RuleKind } from './rule-kind';

/** The artifact must not overlap the box. */
export const avoid: RuleKind = {
  name: 'avoid',
  colour: '#c2630a',
  arrows: 'outward',
  isFilled: true,
  contradiction: 'overlaps',
  margins: ({ shape }, box) => [marginClearOf(shape, box)],
};
