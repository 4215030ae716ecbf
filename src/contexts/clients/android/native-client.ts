import { InputError } from '../../../specs/errors';
import { inverse, mapPoint } from '../../../specs/geometry/matrix';
import { edgesOf, fromSize, stretchOver } from '../../../specs/geometry/parallelogram';
import { dot, type Point } from '../../../specs/geometry/vector';
import { findArtifact } from '../../../specs/layout/find-artifact';
import type { Candidate, Layout } from '../../../specs/layout/layout';
import { layoutOf } from '../../../specs/layout/snapshot';
import { wordsOf } from '../../../specs/words-of';
import { placeSnapshot } from '../../page/measure-page';
import type { Placement } from '../../page/placement';
import type { Probe } from '../../probe/probe';
import type { Client } from '../../target';
import { lookingTwice } from '../../screen/at-rest';
import { PROBE_IS_MOVING } from '../probe-client';
import { tapThrough, type Session } from '../webdriver/session';
import { displayOf, type Display } from './display';
import { viewsIn, type View } from './views';

export interface NativeProbe {
  readonly probe: Probe;
  /** The view that the probe's viewport covers. By default, all that the system bars leave. */
  readonly view?: string;
}

function surfaceIn(layout: Layout, view: string | undefined): Placement {
  const found = view ? findArtifact(layout, view) : ({ state: 'seen', shape: fromSize(layout.viewport) } as const);
  const size = { width: 1, height: 1 };
  if (found.state === 'seen') {
    return {
      matrix: stretchOver(found.shape),
      size,
      clips: [{ edges: edgesOf(found.shape), reason: "is outside the probe's view" }],
    };
  }
  const unseen = { state: 'hidden', reason: `is drawn in the view "${view}", and ${found.problem}` } as const;
  return { matrix: stretchOver(fromSize(size)), size, clips: [], unseen };
}

/** A later sibling is drawn on top, and takes the tap if it is clickable. */
function obstacleAmong(views: readonly View[], point: Point, artifact: string): string | undefined {
  const index = views.findIndex(
    ({ names, candidate }) => candidate.state === 'seen' && names.map(wordsOf).includes(wordsOf(artifact)),
  );
  const above = index === -1 ? [] : views.slice(index + views[index]!.descendants + 1);
  const cover = above.findLast(
    ({ clickable, candidate }) =>
      clickable &&
      candidate.state === 'seen' &&
      edgesOf(candidate.shape).every(({ outward, offset }) => dot(point, outward) <= offset),
  );
  return cover && `is covered by ${cover.candidate.description}`;
}

/** Native views, and the shapes of a probe that the app serves, in density-independent pixels. */
export function nativeClient(session: Session, served?: NativeProbe): Omit<Client, 'close'> {
  let display: Display;
  let views: View[] = [];

  const measure: Client['measure'] = async () => {
    display = await displayOf(session);
    views = viewsIn(await session.send((driver) => driver.getPageSource()), display.fromDevicePixels);
    const named = views.flatMap(({ names, candidate }) => names.map((name): [string, Candidate] => [name, candidate]));
    const layout = layoutOf(display.viewport, named);
    if (!served) return { layout };
    const snapshot = await served.probe.snapshot();
    const shapes = placeSnapshot(snapshot, surfaceIn(layout, served.view), "The probe's snapshot");
    return {
      layout: layoutOf(display.viewport, [...named, ...shapes]),
      moving: snapshot.moving ? PROBE_IS_MOVING : undefined,
    };
  };

  return {
    measure: lookingTwice(measure),
    obstacleAt: async (point, artifact) => obstacleAmong(views, point, artifact),
    tap: (point) => tapThrough(session, mapPoint(inverse(display.fromDevicePixels), point), 'touch'),
    async command(name, input) {
      if (!served) throw new InputError(`The command "${name}" needs a probe. Give androidClient() a probePort.`);
      return served.probe.command?.(name, input);
    },
  };
}
