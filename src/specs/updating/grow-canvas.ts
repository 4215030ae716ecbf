// Makes more of a drawing show when it is opened, without changing what stands for the viewport.
import { rounded } from '../../support/text';
import type { Drawing } from '../drawing/drawing';
import { cornersOf, fromRectangle, mapShape, stretchOver, type Parallelogram } from '../../geometry/parallelogram';
import { boundsOf, type Rectangle } from '../../geometry/vector';
import { viewportFrame } from '../pictures/first-drawing';
import { viewBox } from '../../svg/markup';
import { SVG_NAMESPACE, type SvgElement } from '../../svg/xml/parse-svg';
import type { SvgEditor } from '../../svg/editor';

/** As a share of the viewport. What sticks out by less is not worth a change. */
const SLIVER = 1e-3;

/** As in a recording, all of the picture shows, and artifacts do however far up or down they lie. */
export function canvasShowing(
  { view, canvas }: Drawing,
  artifacts: readonly Parallelogram[],
  pictured?: Rectangle,
): Rectangle | undefined {
  const cornersIn = (shape: Parallelogram) => cornersOf(mapShape(stretchOver(fromRectangle(view)), shape));
  const { x, y, width, height } = boundsOf([
    ...cornersOf(fromRectangle(canvas)),
    ...(pictured ? cornersIn(fromRectangle(pictured)) : []),
    ...artifacts.flatMap(cornersIn).map((corner) => ({ x: canvas.x, y: corner.y })),
  ]);
  const hasGrown = width - canvas.width > view.width * SLIVER || height - canvas.height > view.height * SLIVER;
  if (!hasGrown) return undefined;
  return { x: rounded(x, 6), y: rounded(y, 6), width: rounded(width, 6), height: rounded(height, 6) };
}

/** `hasFrame` says whether a box marks the viewport already. */
export function growCanvas(
  editor: SvgEditor,
  root: SvgElement,
  { view, canvas }: Drawing,
  wanted: Rectangle,
  hasFrame: boolean,
): void {
  editor.setAttribute(root, 'viewBox', viewBox(wanted));
  for (const axis of ['width', 'height'] as const) {
    const [, length, unit] = /^\s*([\d.]+)([a-z]*)\s*$/i.exec(root.attributes[axis] ?? '') ?? [];
    if (!length || Math.abs(wanted[axis] - canvas[axis]) < 1e-6) continue;
    editor.setAttribute(root, axis, `${rounded((Number(length) * wanted[axis]) / canvas[axis], 4)}${unit}`);
  }
  const xmlns = root.attributes.xmlns === SVG_NAMESPACE ? undefined : SVG_NAMESPACE;
  if (!hasFrame) editor.append(root, viewportFrame(view, xmlns).text);
}
