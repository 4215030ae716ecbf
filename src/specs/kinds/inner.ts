import { marginsCovering } from '../geometry/margins';
import type { RuleKind } from './rule-kind';

/** The artifact must contain the box. What is clipped away contains nothing. */
export const inner: RuleKind = {
  name: 'inner',
  colour: '#0b9a5b',
  arrows: 'outward',
  margins: ({ visible, cuts }, box) => marginsCovering(visible, box, cuts),
};
