import { mapPoint } from '../../../../geometry/matrix';
import type { Polygon } from '../../../../geometry/polygon';
import { boundsOf, type Point } from '../../../../geometry/vector';
import { OPAQUE } from '../../../../scene/placement';
import { isFilled, type Mask } from '../shapes';
import { boundsOfMarks, convexOutlineOf, cornersAround } from './graphics';
import { marksOfObject, paintOf } from './paint';
import type { PhaserFilter, PhaserMaskable, PhaserObject } from './types';
import { View } from './view';

const NO_OUTLINE = cornersAround({ x: 0, y: 0, width: 0, height: 0 });

/** A stencil lets through wherever it is drawn, whatever its alpha. */
function shapeOf(object: PhaserObject, outer: View, isStencil: boolean, reading: number): Omit<Mask, 'isInverse'> {
  const view = outer.into(object);
  if (object.list) {
    const shapes = object.list.map((child) => shapeOf(child, view, isStencil, reading));
    const corners = shapes.flatMap(({ outline }) => outline);
    const parts = shapes.flatMap((shape) => shape.parts ?? [shape.outline]);
    return { outline: corners.length > 0 ? cornersAround(boundsOf(corners)) : NO_OUTLINE, parts, isExact: false };
  }
  const onScreen = (points: readonly Point[]): Polygon => points.map((point) => mapPoint(view.matrix, point));
  const isSolid = (alpha: number): boolean => isStencil || alpha * (object.alpha ?? 1) >= OPAQUE;
  const marks = marksOfObject(object);
  if (!marks) {
    const paint = paintOf(object, reading);
    return { outline: onScreen(cornersAround(paint.bounds)), isExact: isFilled(paint) && isSolid(1) };
  }
  if (marks.length === 0) return { outline: NO_OUTLINE, isExact: true };
  const convex = marks.length === 1 && convexOutlineOf(marks[0]!);
  if (convex) return { outline: onScreen(convex), isExact: isSolid(marks[0]!.alpha) };
  const parts = marks.map((mark) => onScreen(convexOutlineOf(mark) ?? cornersAround(boundsOfMarks([mark]))));
  return { outline: onScreen(cornersAround(boundsOfMarks(marks))), parts, isExact: false };
}

function filtersOf({ filters, renderFilters }: PhaserMaskable): PhaserFilter[] {
  if (!filters || renderFilters === false) return [];
  return [...filters.internal.list, ...filters.external.list].filter(({ active }) => active);
}

/** An effect may let what is behind show through. So may a mask that is a bare texture. */
export const hasEffects = (target: PhaserMaskable): boolean =>
  !!target.hasPostPipeline || filtersOf(target).some(({ maskGameObject }) => !maskGameObject);

const insideParents = (view: View, { parentContainer: parent }: PhaserObject): View =>
  parent ? insideParents(view, parent).into(parent) : view;

/** A mask lies in the world, and does not move with the container of what it masks. */
export function masksOf(target: PhaserMaskable, { camera, toScreen }: View, reading: number): Mask[] {
  const masks = filtersOf(target).flatMap(({ maskGameObject: object, viewCamera, viewTransform, invert = false }) => {
    if (!object) return [];
    const world = View.through(viewCamera ?? camera, toScreen);
    const view = viewTransform === 'local' ? world : insideParents(world, object);
    return { ...shapeOf(object, view, false, reading), isInverse: invert };
  });
  const { geometryMask, bitmapMask, invertAlpha = false } = target.mask ?? {};
  const object = geometryMask ?? bitmapMask;
  if (!object) return masks;
  const view = View.through((target === camera && camera._maskCamera) || camera, toScreen);
  return [...masks, { ...shapeOf(object, view, !!geometryMask, reading), isInverse: invertAlpha }];
}
