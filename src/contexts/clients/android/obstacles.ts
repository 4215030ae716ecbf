import type { Point } from '../../../geometry/vector';
import { isOnDisplay, withDescendants, type View } from './views';

function contains({ bounds }: View, { x, y }: Point): boolean {
  return x >= bounds.x && x < bounds.x + bounds.width && y >= bounds.y && y < bounds.y + bounds.height;
}

/** The sort is stable, so siblings with no order of their own stay as they are listed. */
function inPaintOrder(view: View): View[] {
  const children = view.children.toSorted((a, b) => a.drawingOrder - b.drawingOrder);
  return [view, ...children.flatMap(inPaintOrder)];
}

/** What would take a tap at the point, in device pixels, in place of the view. Reads on from "it". */
export function obstacleOver(target: View, windows: readonly View[], point: Point): string | undefined {
  const index = windows.findIndex((window) => withDescendants(window).includes(target));
  // A window takes every touch inside it, clickable or not.
  const higher = windows.slice(0, index).find((window) => contains(window, point));
  if (higher) return `is covered by a window of ${higher.packageName}`;

  const painted = inPaintOrder(windows[index]!);
  const above = painted.slice(painted.indexOf(target) + withDescendants(target).length);
  const cover = above.findLast((view) => view.clickable && isOnDisplay(view) && contains(view, point));
  return cover && `is covered by ${cover.description}`;
}
