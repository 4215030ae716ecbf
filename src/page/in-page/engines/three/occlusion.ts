// Works out what shows by making the depth test at chosen points. Most objects show at the first, so it costs little.
import { heightOf, intersection, thicknessOf, widthOf, type Edges } from '../../../../geometry/edges';
import type { Point } from '../../../../geometry/vector';
import type { Footprint } from './footprint';
import { Grid } from './grid';
import type { Finish } from './materials';

/** What one draw has put on the screen. */
export interface Patch {
  readonly footprint: Footprint;
  readonly finish: Finish;
  readonly clip: Edges;
  /** In the order of drawing. */
  readonly order: number;
  readonly depthBuffer: number;
  /** It takes the taps on what shows through it. */
  readonly isModal?: boolean;
  /** What a message calls it. */
  readonly describe: () => string;
}

/** A point where it shows, or else why there is none. */
export type Sight = { readonly point: Point } | { readonly reason: string };

/** The points are this many pixels apart, or further on a large object. */
const SPACING = 2;
const MOST_STEPS = 24;
const MOST_MIDDLES = 48;
/** In pixels. A tap on the very edge of what shows might miss. */
const CLEARANCE = 2;
/** Depths that are closer are those of one plane. */
const TIE = 1e-10;

/** From the middle outwards, and as far as the edges, where an object peeps out from behind another. */
function stepsAlong(start: number, length: number): number[] {
  const half = Math.min(MOST_STEPS / 2, Math.floor(length / 2 / SPACING));
  const steps = [start + length / 2];
  for (let step = 1; step <= half; step++) {
    const offset = ((length / 2 - 0.5) * step) / half;
    steps.push(steps[0]! - offset, steps[0]! + offset);
  }
  return steps;
}

const holds = ({ left, top, right, bottom }: Edges, x: number, y: number): boolean =>
  x >= left && x <= right && y >= top && y <= bottom;

/** Whether `cover` hides the patch at a point where the patch has that depth. */
function hides(
  cover: Patch,
  patch: Patch,
  x: number,
  y: number,
  depth: number,
  isOpaque = cover.finish.isOpaque,
): boolean {
  if (cover === patch) return false;
  const sharesDepths = cover.depthBuffer === patch.depthBuffer;
  let limit = Infinity;
  if (cover.order <= patch.order) {
    if (!sharesDepths || !cover.finish.blocks || !patch.finish.testsDepth) return false;
    limit = depth - TIE;
  } else if (!isOpaque) return false;
  else if (sharesDepths && cover.finish.testsDepth && patch.finish.writesDepth)
    limit = patch.finish.isOffset ? depth - TIE : depth + TIE;
  return (
    cover.footprint.nearest < limit && holds(cover.clip, x, y) && cover.footprint.depthAt(x, y, cover.clip) < limit
  );
}

export class Occlusion {
  private readonly covers: Grid<Patch>;
  private readonly modals: readonly Patch[];

  constructor(patches: readonly Patch[], screen: Edges) {
    this.modals = patches.filter(({ isModal }) => isModal);
    const covers = patches.filter(({ finish }) => finish.isOpaque || finish.blocks);
    this.covers = new Grid(screen, screen, covers.length);
    for (const cover of covers.sort((a, b) => a.footprint.nearest - b.footprint.nearest))
      this.covers.add(cover, intersection(cover.footprint.box, cover.clip));
  }

  /** The modal that would hide the patch at the point, if it were opaque. */
  modalOver(patch: Patch, { x, y }: Point): Patch | undefined {
    return this.modals.find((modal) => hides(modal, patch, x, y, patch.footprint.depthAt(x, y, patch.clip), true));
  }

  /** With `isForTap`, it looks on for a point with some room around it. */
  sightOf(patch: Patch, isForTap: boolean): Sight {
    const { footprint, clip, finish } = patch;
    if (finish.whyUnseen) return { reason: finish.whyUnseen };
    if (!(thicknessOf(footprint.box) > 0)) return { reason: 'has no area on the screen' };
    const area = intersection(footprint.box, clip);
    if (!(thicknessOf(area) > 0)) return { reason: "is outside the camera's view" };

    let last: Patch | undefined;
    const culprits = new Set<Patch>();
    const showsAt = (x: number, y: number): boolean => {
      if (!holds(area, x, y)) return false;
      // What hid one point mostly hides the next, and then the patch's own triangles need no look.
      if (last && hides(last, patch, x, y, footprint.nearest)) return false;
      const depth = footprint.depthAt(x, y, clip);
      if (depth === Infinity) return false;
      const cover = this.covers.at(x, y).find((each) => hides(each, patch, x, y, depth));
      if (cover) culprits.add((last = cover));
      return !cover;
    };
    let point: Point | undefined;
    const isGood = (x: number, y: number): boolean => {
      if (!showsAt(x, y)) return false;
      const hasRoom = (by: number): boolean => showsAt(x + by, y) && showsAt(x, y + by);
      const isDone = !isForTap || thicknessOf(area) < 3 * CLEARANCE || (hasRoom(CLEARANCE) && hasRoom(-CLEARANCE));
      if (isDone || !point) point = { x, y };
      return isDone;
    };
    const columns = stepsAlong(area.left, widthOf(area));
    if (!stepsAlong(area.top, heightOf(area)).some((y) => columns.some((x) => isGood(x, y))) && !point)
      footprint.middles(MOST_MIDDLES).some(({ x, y }) => isGood(x, y));
    if (point) return { point };
    if (culprits.size === 0) return { reason: "faces away from the camera, or has no face in the camera's view" };
    const names = [...new Set([...culprits].map((each) => each.describe()))];
    return { reason: `is wholly behind ${names.slice(0, 3).join(' and ')}${names.length > 3 ? ' and others' : ''}` };
  }
}
