import type { Matrix } from '../../../geometry/matrix';
import type { Clip, SceneNode } from '../../../scene/scene';
import type { Box } from './boxes';
import type { Turn } from './transforms';

/** Where the elements of one document are at one moment. Each answer is worked out once. */
export interface DocumentGeometry {
  readonly view: Window;
  /** From its viewport to the top one. */
  readonly toScreen: Matrix;
  turnOf(element: Element): Turn;
  boxOf(element: Element): Box | undefined;
  whyHidden(element: Element): string | undefined;
  clipsOn(element: Element): Clip[];
  /** Those on its text, or on a pseudo-element with that style. */
  clipsInside(element: Element, style?: CSSStyleDeclaration): Clip[];
  /** Those that an animation keeps moving. */
  restless(): ReadonlySet<Element>;
  nodeOf(element: Element): SceneNode;
}
