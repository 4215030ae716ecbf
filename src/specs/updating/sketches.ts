// A first drawing for steps that name their artifacts and rules themselves, as a table does.
import { addTo } from '../../support/add-to';
import { parseDrawing } from '../drawing/read-drawing';
import { inverse, scaling, type Matrix } from '../../geometry/matrix';
import {
  cornersOf,
  fromRectangle,
  fromSize,
  mapShape,
  rectangleAround,
  sizeOf,
  stretchOver,
} from '../../geometry/parallelogram';
import { boundsOf, type Rectangle } from '../../geometry/vector';
import { conformsTo } from '../judging/rules';
import { allOf, type Finding, type ShapeSpecification, type Trial } from '../judging/specification';
import { inner } from '../kinds/inner';
import { canonicalKey } from '../names/keys';
import { parseRuleName } from '../names/rule-name';
import { DEFAULT_MARGIN, firstDrawing, type ToDraw } from '../pictures/first-drawing';
import { tag } from '../../svg/markup';
import type { DrawingCheck } from './drawing-check';
import type { Sketch } from './observation';

/** The key "home.outer" is drawn as "home". */
const pathIn = (key: string): string => canonicalKey(parseRuleName(key)?.path ?? key);

/** Holds once every artifact of the checks is seen. Its trials tell where, and their rules' paths under which key. */
export function seeingAll(checks: readonly DrawingCheck[]): ShapeSpecification {
  const parts = checks.map(({ file, artifact, key, within }) => {
    const standIn = tag('rect', { 'data-name': `${pathIn(key)}.outer`, width: 1, height: 1 });
    const drawing = parseDrawing(tag('svg', { viewBox: '0 0 1 1' }, standIn).text, file);
    return conformsTo(drawing, drawing.rules, { artifact: artifact!, within });
  });
  const all = allOf(parts);
  const seenOrNot = (finding: Finding): Finding =>
    finding.trial
      ? { ...finding, problems: [] }
      : { ...finding, requirement: '“is shown”', boxes: [], backdrop: undefined };
  return { ...all, judge: (layout, tolerance) => all.judge(layout, tolerance).map(seenOrNot) };
}

function mapped(matrix: Matrix, { shape, visible, isList }: ToDraw): ToDraw {
  return { state: 'seen', description: '', shape: mapShape(matrix, shape), visible: mapShape(matrix, visible), isList };
}

/** Artifacts that share a key and lie in different places get only the box around them all. */
function sharedShape(all: readonly ToDraw[], margin: Rectangle): ToDraw {
  const first = all[0]!;
  if (all.length === 1) return first;
  const toMargins = inverse(stretchOver(fromRectangle(margin)));
  const box = inner.recordedBox!(mapped(toMargins, first), 1);
  const coversBox = (each: ToDraw): boolean =>
    inner.margins(mapped(toMargins, each), box).every(({ spare }) => spare >= 0);
  const shape = fromRectangle(boundsOf(all.flatMap((each) => cornersOf(each.shape))));
  return { ...first, shape, isList: first.isList || !all.every(coversBox) };
}

export function sketchFrom(trials: readonly Trial[]): Sketch {
  const size = sizeOf(trials[0]!.frame);
  const byKey = new Map<string, ToDraw[]>();
  for (const { rule, seen, frame } of trials) addTo(byKey, rule.path, mapped(inverse(stretchOver(frame)), seen));
  const margin = { x: 0, y: 0, width: DEFAULT_MARGIN / size.width, height: DEFAULT_MARGIN / size.height };
  return { size, shapes: [...byKey].map(([key, all]) => [key, sharedShape(all, margin)]) };
}

/** Several steps may each name a part of one drawing. Where they share a key, the first one's shape is drawn. */
export function drawingOfSketches(sketches: readonly Sketch[]): Buffer {
  const { size, picture } = sketches[0]!;
  const toPixels = scaling(size.width, size.height);
  const shapes = new Map<string, ToDraw>();
  for (const [key, shape] of sketches.flatMap((sketch) => sketch.shapes)) {
    if (!shapes.has(key)) shapes.set(key, mapped(toPixels, shape));
  }
  const area = picture ? mapShape(toPixels, fromRectangle(picture.area)) : fromSize(size);
  const png = picture && Buffer.from(picture.png, 'base64');
  return firstDrawing(shapes, size, DEFAULT_MARGIN, png, rectangleAround(area));
}
