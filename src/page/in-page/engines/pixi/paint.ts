// What one PixiJS object paints, in its own coordinates.
import { mapPoint } from '../../../../geometry/matrix';
import { cornersOf, fromRectangle, mapShape, rectangleAround } from '../../../../geometry/parallelogram';
import type { Polygon } from '../../../../geometry/polygon';
import { grown, type Rectangle } from '../../../../geometry/vector';
import { FAINTEST, OPAQUE } from '../../../../scene/placement';
import { ellipseIn, isFilled, partOf, type Paint } from '../shapes';
import { coverageOf, isFull, stretchedCore, type Coverage } from '../textures';
import {
  matrixFrom,
  type PixiInstruction,
  type PixiObject,
  type PixiPrimitive,
  type PixiShape,
  type PixiTexture,
} from './types';

/** How far into a round corner a rectangle must start in order to lie inside it, as a share of the radius. */
const CORNER_INSET = 1 - Math.SQRT1_2;

const isRound = ({ type }: PixiShape): boolean => type === 'circle' || type === 'ellipse';

export function boundsOfShape(shape: PixiShape): Rectangle | undefined {
  const { x, y, width, height } = shape.getBounds?.() ?? shape;
  return x === undefined || y === undefined || width === undefined || height === undefined
    ? undefined
    : { x, y, width, height };
}

const primitivesOf = ({ data }: PixiInstruction): readonly PixiPrimitive[] =>
  data.path?.shapePath.shapePrimitives ?? [];

function solidPartOf({ shape, transform }: PixiPrimitive): Rectangle[] {
  const bounds = boundsOfShape(shape);
  if (!bounds || (transform && (transform.b || transform.c))) return [];
  const inset = (x: number, y: number): Rectangle[] => {
    const part = fromRectangle(grown(bounds, -CORNER_INSET * x, -CORNER_INSET * y));
    return [rectangleAround(transform ? mapShape(matrixFrom(transform), part) : part)];
  };
  if (isRound(shape)) return inset(bounds.width / 2, bounds.height / 2);
  const radius = Math.min(shape.radius ?? 0, bounds.width / 2, bounds.height / 2);
  return shape.type === 'rectangle' || shape.type === 'roundedRectangle' ? inset(radius, radius) : [];
}

function paintOfGraphics(bounds: Rectangle, instructions: readonly PixiInstruction[]): Paint {
  const isSolid = ({ action, data: { style, hole } }: PixiInstruction): boolean =>
    action === 'fill' &&
    !hole &&
    !!style &&
    style.alpha >= OPAQUE &&
    !style.fill &&
    (style.texture?.frame.width ?? 1) <= 1;
  const solid = instructions.filter(isSolid).flatMap(primitivesOf).flatMap(solidPartOf);
  return {
    bounds,
    isEmpty: instructions.every(({ data }) => (data.style?.alpha ?? 1) <= FAINTEST),
    opaque: solid.sort((a, b) => b.width * b.height - a.width * a.height)[0],
  };
}

function coverageOfTexture({ source, frame, label }: PixiTexture): Coverage {
  if (label === 'WHITE') return { isEmpty: false, core: { x: 0, y: 0, width: 1, height: 1 } };
  if (label === 'EMPTY') return { isEmpty: true };
  // A canvas may be drawn on again at any time.
  const isFixed =
    source.uploadMethodId === 'image' && !(source.resource as Partial<HTMLCanvasElement> | undefined)?.getContext;
  const { x, y, width, height } = frame;
  const inPixels = partOf({ x: 0, y: 0, width: source.resolution, height: source.resolution }, { x, y, width, height });
  return isFixed ? coverageOf(source.resource, inPixels) : { isEmpty: false };
}

function paintOfPicture(object: PixiObject, bounds: Rectangle, texture: PixiTexture): Paint {
  const { orig, trim, rotate } = texture;
  // A packer may have turned the frame on its sheet.
  const { isEmpty, core: inFrame } = rotate ? { isEmpty: false, core: undefined } : coverageOfTexture(texture);
  const kept = trim && partOf({ x: 0, y: 0, width: 1 / orig.width, height: 1 / orig.height }, trim);
  const core = inFrame && (kept ? partOf(kept, inFrame) : inFrame);
  if (!core || object.renderPipeId === 'sprite') return { bounds, isEmpty, opaque: core && partOf(bounds, core) };
  if (object.renderPipeId === 'tilingSprite') return { bounds, isEmpty, opaque: isFull(core) ? bounds : undefined };
  return { bounds, isEmpty, opaque: stretchedCore(bounds, core, { width: orig.width, height: orig.height }, object) };
}

/** A plain container paints nothing. */
export function paintOf(object: PixiObject): Paint | undefined {
  const { renderPipeId, texture, context } = object;
  if (!renderPipeId || !object.bounds) return undefined;
  const { x, y, width, height } = object.bounds;
  const bounds = { x, y, width, height };
  if (context) return paintOfGraphics(bounds, context.instructions);
  if (texture && /^(sprite|tilingSprite|nineSliceSprite)$/.test(renderPipeId))
    return paintOfPicture(object, bounds, texture);
  return { bounds, isEmpty: typeof object.text === 'string' && !object.text.trim() };
}

/** What a mask lets through. Unless it is `isExact`, that is only some part of the outline. */
export function outlineOfMask(mask: PixiObject, paint: Paint): { outline: Polygon; isExact: boolean } {
  const instructions = mask.context?.instructions ?? [];
  const [only, ...others] = instructions.flatMap(primitivesOf);
  if (only && others.length === 0 && isRound(only.shape)) {
    // A stroke or a hole makes it a ring.
    const isDisc = instructions.every(({ action, data }) => action === 'fill' && !data.hole);
    return { outline: ellipseIn(paint.bounds), isExact: isDisc };
  }
  return { outline: cornersOf(fromRectangle(paint.bounds)), isExact: isFilled(paint) };
}

/** An outline around each shape that a Graphics fills. A stroke reaches past its shape, so there is no answer with one. */
export function filledPartsOf({ context }: PixiObject): Polygon[] | undefined {
  if (!context?.instructions.every(({ action }) => action === 'fill')) return undefined;
  return context.instructions.flatMap(primitivesOf).flatMap(({ shape, transform }) => {
    const bounds = boundsOfShape(shape);
    if (!bounds) return [];
    const outline = isRound(shape) ? ellipseIn(bounds) : cornersOf(fromRectangle(bounds));
    return [transform ? outline.map((corner) => mapPoint(matrixFrom(transform), corner)) : outline];
  });
}
