import { clipShape } from '../geometry/clip';
import { mapPoint } from '../geometry/matrix';
import { centreOf, edgesOf, fromSize, stretchOver, type Parallelogram } from '../geometry/parallelogram';
import type { Point, Size } from '../geometry/vector';
import type { MeasureOptions } from '../scene/details';
import { findArtifact, idOfRendered } from '../scene/find-artifact';
import type { Layout, Seen, TapTarget } from '../scene/layout';
import { describeSize } from '../specs/judging/describe';
import { AppError } from '../support/errors';
import { quoted, rounded } from '../support/text';
import { watchUntilGood } from './at-rest';
import type { HitTesting, Locators, Measurement, Measuring, Reached, Scrolling } from './screen';

export type Reachable = Measuring & Partial<HitTesting & Scrolling>;

export interface Reach {
  readonly artifact: string;
  /** What follows "cannot be" in a message: `tapped`. */
  readonly verb: string;
  readonly timeout: number;
  readonly part?: MeasureOptions['part'];
  readonly locators?: Locators;
  /** Scrolls to an artifact that is out of view. It is `false` for a tap that the config does not let scroll. */
  readonly scrolls?: boolean;
  /** A pointer can rest on a disabled control, and a drop may land on one. */
  readonly mayBeDisabled?: boolean;
}

export type Aimed = Reached & TapTarget & { readonly viewport: Size };

const CLIPPED_BY_SCROLLER = /wholly clipped by .*\(overflow.*(auto|scroll)/;
const SCROLL_TO_TAP = 'To let every tap scroll first, put scrollToTap: true in the config';

/** Shares of a shape's width and height, from its middle outwards. */
const SHARES = [0.5, 0.3, 0.7, 0.1, 0.9];
const SPOTS = SHARES.flatMap((y) => SHARES.map((x) => ({ x, y }))).sort(
  (a, b) => Math.hypot(a.x - 0.5, a.y - 0.5) - Math.hypot(b.x - 0.5, b.y - 0.5),
);

/** The middle of the area, or if that is covered, another point that is not. Otherwise, what is in the way. */
async function freePointIn(screen: Reachable, area: Parallelogram, reach: Reach, id?: string): Promise<Point | string> {
  let firstObstacle: string | undefined;
  for (const spot of SPOTS) {
    const point = mapPoint(stretchOver(area), spot);
    const obstacle = await screen.obstacleAt?.(point, reach.artifact, id);
    if (!obstacle || (reach.mayBeDisabled && /which is disabled/.test(obstacle))) return point;
    firstObstacle ??= obstacle;
    if (!firstObstacle.startsWith('is covered')) break;
  }
  return `it ${firstObstacle}`;
}

function describeOffScreen({ visible }: Seen, { viewport }: Layout, { artifact, scrolls }: Reach): string {
  const { x, y } = centreOf(visible);
  const place = `it is off screen, at (${rounded(x)}, ${rounded(y)}) in a viewport of ${describeSize(viewport)}`;
  if (scrolls) return place;
  const advice = `${place}. If the page scrolls, add the step: ${quoted(artifact)} is scrolled into view`;
  return scrolls === false ? `${advice}. ${SCROLL_TO_TAP}` : advice;
}

/** The artifact and a point on it, or why it cannot be reached. */
async function aim(screen: Reachable, layout: Layout, reach: Reach): Promise<Aimed | string> {
  const found = findArtifact(layout, reach.artifact);
  if (found.state !== 'seen') {
    const isScrolledAway = CLIPPED_BY_SCROLLER.test(found.problem);
    return isScrolledAway && reach.scrolls === false ? `${found.problem}. ${SCROLL_TO_TAP}` : found.problem;
  }
  const { id, visible, tapArea = visible, disabled, unusable } = found as TapTarget;
  if (disabled && !reach.mayBeDisabled) return `it ${disabled}`;
  if (unusable) return `it ${unusable}`;

  const viewport = edgesOf(fromSize(layout.viewport));
  const area = clipShape(tapArea, [...viewport, ...edgesOf(visible)]) ?? clipShape(visible, viewport);
  if (!area) return describeOffScreen(found, layout, reach);
  const point = await freePointIn(screen, area, reach, id);
  return typeof point === 'string' ? point : { ...found, name: reach.artifact, point, viewport: layout.viewport };
}

/** Waits until the artifact is at rest, and a person could put a finger on it. */
export async function reachArtifact(screen: Reachable, reach: Reach): Promise<Aimed> {
  const { artifact, verb, timeout, locators, part = 'control' } = reach;
  const measure = (names: readonly string[]): Promise<Measurement> => screen.measure(names, locators, { part });

  async function aimOrScroll(layout: Layout): Promise<Awaited<ReturnType<typeof aim>>> {
    const aimed = await aim(screen, layout, reach);
    if (typeof aimed !== 'string' || !reach.scrolls || !screen.scrollTo) return aimed;
    await screen.scrollTo(artifact, idOfRendered(layout, artifact));
    // A step with no time to wait still gets the look that follows its scrolling.
    return aim(screen, { ...(await measure([artifact])).layout, names: layout.names }, reach);
  }

  const { outcome, moving } = await watchUntilGood({
    artifacts: [artifact],
    timeout,
    measure,
    judge: aimOrScroll,
    mayPulse: true,
    isGood: (aimed) => typeof aimed !== 'string',
  });
  const refusal = (cause: string): Error => new AppError(`${quoted(artifact)} cannot be ${verb}: ${cause}`);
  if (typeof outcome === 'string') throw refusal(outcome);
  if (moving) throw refusal(`it did not come to rest within ${timeout} ms (${moving})`);
  return outcome;
}
