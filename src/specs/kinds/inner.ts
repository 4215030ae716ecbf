import { shrunkClearOf } from '../../geometry/clip';
import { marginsCovering } from '../../geometry/margins';
import { offsetShape } from '../../geometry/parallelogram';
import type { RuleKind } from './rule-kind';

/** The artifact must contain the box. What is clipped away contains nothing. */
export const inner: RuleKind = {
  name: 'inner',
  colour: '#0b9a5b',
  arrows: 'outward',
  followsOutline: true,
  isCoveredByArtifact: true,
  margins: ({ visible, cuts }, box) => marginsCovering(visible, box, cuts),
  recordedBox: ({ visible, cuts = [] }, margin) => shrunkClearOf(cuts, offsetShape(visible, -margin), visible),
};
