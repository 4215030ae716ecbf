import { edgesCutting } from '../../geometry/clip';
import { compose, IDENTITY, scaling } from '../../geometry/matrix';
import { cornersOf, edgesOf, fromRectangle, fromSize, mapShape } from '../../geometry/parallelogram';
import { overlaps } from '../../geometry/polygon';
import { type Cover, coveredBy, uncoveredOf } from '../../scene/covers';
import type { Details } from '../../scene/details';
import type { Candidate, Layout } from '../../scene/layout';
import { layoutOf, OFF_SCREEN, parseSnapshot, type ParsedSnapshot } from '../../scene/snapshot';
import { seenThrough, type Placement } from '../../scene/placement';
import { textsIn } from './probe-texts';

type Named = readonly [string, Candidate];

/** One rule wherever a probe runs: what lies outside its viewport is not seen, unless its `scrollArea` holds it. */
function placed(
  parsed: ParsedSnapshot,
  placement: Placement,
  noun: string,
  detailsOf: (name: string) => Details | undefined,
): Named[] {
  const { viewport, scrollArea, shapes } = parsed;
  const { matrix, size, unseen } = placement;
  const toScreen = compose(matrix, scaling(size.width / viewport.width, size.height / viewport.height));
  const inView = mapShape(toScreen, fromSize(viewport));
  const reachable = scrollArea ? mapShape(toScreen, fromRectangle(scrollArea)) : inView;
  const reason = `${OFF_SCREEN} (a probe whose screen scrolls says so with "scrollArea")`;
  // Scrolling brings a shape into the viewport, so only an edge that cuts the viewport can hide it.
  const around = placement.clips.map((clip) => ({ ...clip, edges: edgesCutting(inView, clip.edges) }));
  const clips = [...(scrollArea ? around : placement.clips), { edges: edgesOf(reachable), reason }];
  return shapes.map(([name, shape]) => {
    const description = `${noun} "${name}"`;
    if (unseen) return [name, { ...unseen, description }];
    const candidate = seenThrough(clips, mapShape(toScreen, shape), description);
    if (candidate.state !== 'seen') return [name, candidate];
    const outline = cornersOf(candidate.visible);
    const used: Cover[] = [];
    const isCovered = !scrollArea && uncoveredOf([outline], placement.lastingCovers ?? [], used).length === 0;
    if (isCovered) return [name, coveredBy(used, candidate)];
    const covers = placement.covers?.filter((cover) => overlaps(outline, cover.outline));
    const details = detailsOf(name);
    // A probe does not tell which of its own shapes are opaque, so it can show a cover, but not that there is none.
    return [
      name,
      { ...candidate, ...(details && { details }), ...(covers?.length && { details: { ...details, covers } }) },
    ];
  });
}

/** The probe's shapes, mapped through the canvas's own place and scale on the screen. */
export const placeSnapshot = (snapshot: unknown, placement: Placement, source: string): Named[] =>
  placed(parseSnapshot(snapshot, source), placement, "the probe's shape", textsIn(snapshot, source));

/** For a probe that is the whole screen. */
export function layoutOfProbe(snapshot: unknown, source: string): Layout {
  const parsed = parseSnapshot(snapshot, source);
  const wholeScreen = { matrix: IDENTITY, size: parsed.viewport, clips: [] };
  return layoutOf(parsed.viewport, placed(parsed, wholeScreen, 'the shape', textsIn(snapshot, source)));
}
