// What one Phaser object paints, in its own coordinates.
import { boundsOf, grown, type Point, type Rectangle } from '../../../../geometry/vector';
import { FAINTEST } from '../../../../scene/placement';
import { ellipseIn, partOf, type Paint } from '../shapes';
import { coverageOf, isFull, stretchedCore, type Coverage } from '../textures';
import { boundsOfMarks, cornersAround, marksOf, opaquePartOf, pointsFrom, type Mark } from './graphics';
import type { PhaserFrame, PhaserGeometry, PhaserObject, PhaserPiece } from './types';

const NOTHING: Paint = { bounds: { x: 0, y: 0, width: 0, height: 0 }, isEmpty: true };

const boxOf = ({ displayOriginX = 0, displayOriginY = 0, width = 0, height = 0 }: PhaserObject): Rectangle => ({
  x: -displayOriginX,
  y: -displayOriginY,
  width,
  height,
});

function pointsOfGeometry({ points, left, top, right, bottom }: PhaserGeometry): readonly Point[] {
  if (points) return points;
  return left === undefined ? [] : cornersAround({ x: left, y: top!, width: right! - left, height: bottom! - top! });
}

/** Geometry is given from an object's top left corner, and not from its origin. */
function fromOrigin(object: PhaserObject, points: readonly Point[]): Point[] {
  const box = boxOf(object);
  return points.map(({ x, y }) => ({ x: x + box.x, y: y + box.y }));
}

export function hitAreaOf(object: PhaserObject): Rectangle | undefined {
  const points = pointsOfGeometry(object.input?.hitArea ?? {});
  return points.length > 0 ? boundsOf(fromOrigin(object, points)) : undefined;
}

function outlineOfShape(object: PhaserObject): Point[] {
  const { type, pathData = [], geom, startAngle = 0, endAngle = 360 } = object;
  const isWhole = Math.abs(endAngle - startAngle) >= 360;
  if (type === 'Ellipse' || (type === 'Arc' && isWhole)) return ellipseIn(boxOf(object));
  if (type === 'Line') return fromOrigin(object, pointsOfGeometry(geom!));
  return pathData.length > 0 ? fromOrigin(object, pointsFrom(pathData)) : cornersAround(boxOf(object));
}

/** The fills and strokes of a Graphics object or a Shape. Nothing else has any. */
export function marksOfObject(object: PhaserObject): Mark[] | undefined {
  const { commandBuffer, isFilled, fillAlpha = 1, isStroked, strokeAlpha = 1, lineWidth = 1 } = object;
  if (commandBuffer) return marksOf(commandBuffer);
  if (isFilled === undefined || /^(Grid|Iso)/.test(object.type)) return undefined;
  const outline = outlineOfShape(object);
  // A gradient may have clear stops.
  const alpha = object.fillGradient ? fillAlpha / 2 : fillAlpha;
  const fill = { outline, alpha: isFilled ? alpha : 0 };
  return isStroked ? [fill, { outline, alpha: strokeAlpha, lineWidth }] : [fill];
}

function paintOfMarks(marks: readonly Mark[]): Paint {
  if (marks.length === 0) return NOTHING;
  const seen = marks.filter(({ alpha }) => alpha > FAINTEST);
  return { bounds: boundsOfMarks(seen.length > 0 ? seen : marks), isEmpty: !seen.length, opaque: opaquePartOf(seen) };
}

function paintOfText(object: PhaserObject, text: string): Paint {
  // The width of a BitmapText is after its scale.
  const { width, height } = object.getTextBounds?.().local ?? boxOf(object);
  const { x, y } = boxOf(object);
  if (object.style?.backgroundColor) return { bounds: { x, y, width, height }, isEmpty: false };
  const { left = 0, top = 0, right = 0, bottom = 0 } = object.padding ?? {};
  const bounds = { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
  return { bounds, isEmpty: !text.trim() };
}

/** The core is in shares of the frame as it was before a packer trimmed it. */
function coverageOfFrame(frame: PhaserFrame, reading: number): Coverage {
  const { source, cutX: x, cutY: y, cutWidth: width, cutHeight: height, realWidth, realHeight } = frame;
  if (source.isRenderTexture || frame.rotated) return { isEmpty: false };
  // A canvas may be drawn on again at any time.
  const { isEmpty, core } = coverageOf(source.image, { x, y, width, height }, source.isCanvas ? reading : 0);
  const unit = { x: 0, y: 0, width: 1 / realWidth, height: 1 / realHeight };
  return { isEmpty, core: core && partOf(partOf(unit, { x: frame.x, y: frame.y, width, height }), core) };
}

function paintOfSprite(object: PhaserObject, frame: PhaserFrame, { isEmpty, core }: Coverage): Paint {
  // `setSize` changes an image's width, but not what is drawn.
  const whole = { ...boxOf(object), width: frame.realWidth, height: frame.realHeight };
  const axis = frame.customPivot ? { x: 0, y: 0 } : { x: whole.x + whole.width / 2, y: whole.y + whole.height / 2 };
  const flipped = ({ x, y, width, height }: Rectangle): Rectangle => ({
    x: object.flipX ? 2 * axis.x - x - width : x,
    y: object.flipY ? 2 * axis.y - y - height : y,
    width,
    height,
  });
  if (!object.isCropped) return { bounds: flipped(whole), isEmpty, opaque: core && flipped(partOf(whole, core)) };
  const { x, y, width, height } = object._crop!;
  const bounds = flipped({ x: whole.x + x, y: whole.y + y, width, height });
  return { bounds, isEmpty, opaque: isFull(core) ? bounds : undefined };
}

function paintOfPicture(object: PhaserObject, frame: PhaserFrame, reading: number): Paint {
  const coverage = coverageOfFrame(frame, reading);
  const [{ isEmpty, core }, bounds] = [coverage, boxOf(object)];
  if (object.type === 'TileSprite') return { bounds, isEmpty, opaque: isFull(core) ? bounds : undefined };
  if (object.type !== 'NineSlice') return paintOfSprite(object, frame, coverage);
  const original = { width: frame.realWidth, height: frame.realHeight };
  return { bounds, isEmpty, opaque: core && stretchedCore(bounds, core, original, object) };
}

/** `anchor` is where in its picture a piece's position lies, as a share. */
function paintOfPieces(pieces: readonly PhaserPiece[], anchor: number): Paint {
  const corners = pieces
    .filter(({ visible = true, alpha = 1 }) => visible && alpha > FAINTEST)
    .flatMap(({ x, y, frame }) => {
      const { realWidth: width = 0, realHeight: height = 0 } = frame ?? {};
      return cornersAround({ x: x - anchor * width, y: y - anchor * height, width, height });
    });
  return corners.length > 0 ? { bounds: boundsOf(corners), isEmpty: false } : NOTHING;
}

/** The frame of a texture that the game has loaded or made. Text is drawn to one too, which does not count. */
export const pictureOf = (object: PhaserObject): PhaserFrame | undefined =>
  typeof object.text === 'string' ? undefined : (object.displayFrame ?? object.frame);

/** `reading` differs each time that the game is read. */
export function paintOf(object: PhaserObject, reading: number): Paint {
  const { type, text, alive, children, points } = object;
  if (type === 'Zone') return { bounds: boxOf(object), isEmpty: true };
  if (typeof text === 'string' && (object.style || object.getTextBounds)) return paintOfText(object, text);
  const marks = marksOfObject(object);
  if (marks) return paintOfMarks(marks);
  if (type === 'ParticleEmitter') return paintOfPieces(alive!, 0.5);
  if (type === 'Blitter') return paintOfPieces(children!.list!, 0);
  const frame = object.displayFrame ?? object.frame;
  if (type === 'Rope') return { bounds: grown(boundsOf(points!), frame!.realHeight / 2), isEmpty: false };
  // A game may give its sprites a `type` of its own.
  const isPicture = frame && (object._crop || /^(TileSprite|NineSlice)$/.test(type)) && type !== 'Video';
  return isPicture ? paintOfPicture(object, frame, reading) : { bounds: boxOf(object), isEmpty: false };
}
