// A new picture is of use only if the boxes lie where the artifacts are in it, so taking a look moves them too.
import { edgesAround, edgesWith, fromEdges, SIDES } from '../../geometry/edges';
import { scaling } from '../../geometry/matrix';
import { mapShape, type Parallelogram } from '../../geometry/parallelogram';
import type { Layout, Seen } from '../../scene/layout';
import { wordsOf } from '../../support/names';
import type { Drawing, Rule } from '../drawing/drawing';
import { placesOf, regionsOn, usualMarginOf, type Region } from '../look/regions';
import type { MovedRule, Rewrite } from './observation';

/** In pixels. Editors round coordinates. */
const ROUNDING = 0.1;

/** In pixels. A box that was edited by hand keeps its distance from the artifact, unless that has changed size. */
function movedBox(rule: Rule, box: Parallelogram, region: Region, margin: number): Parallelogram | undefined {
  const { place, drawn, shown } = region;
  if (!shown || !rule.kind.followsOutline) return undefined;
  const move = edgesWith((side) => shown[side] - drawn[side]);
  if (SIDES.every((side) => Math.abs(move[side]) <= ROUNDING)) return undefined;
  const keepsSize = Math.abs(move.left - move.right) + Math.abs(move.top - move.bottom) <= ROUNDING;
  if (keepsSize) return { ...box, origin: { x: box.origin.x + move.left, y: box.origin.y + move.top } };
  const shape = fromEdges(shown);
  const seen: Seen = region.seen ?? { state: 'seen', description: 'a list', shape, visible: shape };
  return rule.kind.recordedBox?.(seen, place.margin ?? margin);
}

export function boxesForLook(drawing: Drawing, layout: Layout): Pick<Rewrite, 'moves' | 'shown'> {
  const places = placesOf(drawing);
  const margin = usualMarginOf(places);
  const regions = new Map(regionsOn(layout, places).map((region) => [region.place.name, region]));
  const { width, height } = layout.viewport;
  const [toPixels, toUnits] = [scaling(drawing.view.width, drawing.view.height), scaling(1 / width, 1 / height)];
  const moves = drawing.rules.flatMap((rule, index): MovedRule[] => {
    const region = regions.get(wordsOf(rule.path));
    const box = region && movedBox(rule, mapShape(toPixels, rule.box), region, margin);
    return box ? [[index, mapShape(toUnits, box)]] : [];
  });
  return { moves, shown: moves.map(([, box]) => fromEdges(edgesAround(box))) };
}
