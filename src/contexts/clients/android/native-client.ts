import { measuringTwice } from '../../../screen/at-rest';
import type { Placement } from '../../../scene/placement';
import type { Probe } from '../../../screen/probe/probe';
import { PROBE_IS_MOVING } from '../../../screen/probe/probe-client';
import { placeSnapshot } from '../../../screen/probe/probe-shapes';
import { probesNameFor } from '../../../screen/probe/probes-name';
import type { TapTarget } from '../../../screen/screen';
import { inverse, mapPoint } from '../../../geometry/matrix';
import { edgesOf, fromRectangle, fromSize, mapShape, stretchOver } from '../../../geometry/parallelogram';
import type { Point } from '../../../geometry/vector';
import type { MeasureOptions } from '../../../scene/details';
import { findArtifact } from '../../../scene/find-artifact';
import type { Candidate, Layout, Unseen } from '../../../scene/layout';
import { candidatesOf } from '../../../scene/lists';
import { layoutOf } from '../../../scene/snapshot';
import { InputError, missingCapability } from '../../../support/errors';
import { quoted } from '../../../support/text';
import { eventually } from '../../../support/waiting';
import type { Client } from '../../target';
import { touchAlong } from '../webdriver/input';
import { type Session } from '../webdriver/session';
import { detailsOfView, fieldIn, type NamedViews, pressKeys, replaceFocusedText, takesFocus } from './controls';
import { whyMayBeCut } from './cut-edges';
import { displayOf, type Display } from './display';
import { viewsInFront } from './foreground';
import { obstacleOver } from './obstacles';
import { scrollToView } from './scroll';
import { ancestorsOf, answersTo, isOnDisplay, windowsIn, type View } from './views';

export interface NativeApp {
  /** Whose windows are measured, the app's own first. Empty when the session names no app. */
  readonly packages: readonly string[];
  /** The depth at which the page source stops. */
  readonly maxDepth: number;
  /** How long the app may take to come to the front, in milliseconds. */
  readonly timeout: number;
}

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

function candidateFrom(named: View, display: Display, { part }: MeasureOptions = {}): TapTarget | Unseen {
  const field = part === 'field' ? fieldIn(named) : undefined;
  const view = field ?? named;
  const { description } = view;
  if (!view.displayed) return { state: 'hidden', description, reason: 'is not displayed' };
  if (!isOnDisplay(view)) return { state: 'hidden', description, reason: 'has no area' };
  const shape = mapShape(display.fromDevicePixels, fromRectangle(view.bounds));
  const disabled = view.enabled ? undefined : 'is disabled';
  const unusable = part === 'field' && !field ? 'is no text field, and does not hold exactly one' : undefined;
  return {
    state: 'seen',
    id: named.id,
    description,
    shape,
    visible: shape,
    disabled,
    unusable,
    details: detailsOfView(view),
    mayBeCut: whyMayBeCut(view, display.area),
  };
}

/** A view that lies too deep to be listed must not count as absent. */
function checkDepth(views: readonly View[], maxDepth: number, layout: Layout, artifacts: readonly string[]): void {
  const missing = artifacts.find((artifact) => layout.candidates(artifact).length === 0);
  if (missing === undefined || views.every((view) => ancestorsOf(view).length + 1 < maxDepth)) return;
  throw new InputError(
    `${quoted(missing)} may lie below the ${maxDepth} levels of views that Appium lists. ` +
      'Raise the capability appium:settings[snapshotMaxDepth], to at most 500.',
  );
}

/** Native views, and the shapes of a probe that the app serves, in density-independent pixels. */
export function nativeClient(session: Session, app: NativeApp, served?: NativeProbe): Omit<Client, 'close'> {
  let display: Display;
  let windows: View[] = [];
  let views: View[] = [];

  // Between two activities, the app may have no window for a moment.
  const look = (artifacts: readonly string[]): Promise<View[]> =>
    eventually(async () => {
      windows = windowsIn(await session.send((driver) => driver.getPageSource()));
      return viewsInFront(windows, app.packages, artifacts);
    }, app.timeout);

  const measureViews: Client['measure'] = async (artifacts, _locators, inquiry) => {
    views = await look(artifacts);
    display = await displayOf(session);
    const named = views.flatMap((view) =>
      view.names.map((name): [string, Candidate] => [name, candidateFrom(view, display, inquiry)]),
    );
    const layout = layoutOf(display.viewport, named);
    if (!served) return { layout };
    const snapshot = await served.probe.snapshot();
    const shapes = placeSnapshot(snapshot, surfaceIn(layout, served.view), "The probe's snapshot");
    return {
      layout: layoutOf(display.viewport, [...named, ...shapes]),
      moving: snapshot.moving ? PROBE_IS_MOVING : undefined,
    };
  };

  const measure: Client['measure'] = async (artifacts, ...rest) => {
    const measurement = await measureViews(artifacts, ...rest);
    checkDepth(views, app.maxDepth, measurement.layout, artifacts);
    return measurement;
  };

  const tap = (point: Point): Promise<void> =>
    touchAlong(session, [mapPoint(inverse(display.fromDevicePixels), point)]);

  async function lookFor(name: string): Promise<NamedViews> {
    const { layout } = await measureViews([name]);
    const ids = candidatesOf(layout, name).map(({ id }) => id);
    return { views, named: views.filter((view) => ids.includes(view.id)) };
  }

  async function typeIntoProbe(name: string, point: Point, text: string): Promise<undefined> {
    if (!served?.probe.type) throw missingCapability('keyboard', "The app's probe");
    await tap(point);
    await served.probe.type({ name: probesNameFor(name, (await served.probe.snapshot()).shapes), text });
    return undefined;
  }

  return {
    measure: measuringTwice(measure),
    async obstacleAt(point, _artifact, id) {
      const target = views.find((view) => view.id === id);
      return target && obstacleOver(target, windows, mapPoint(inverse(display.fromDevicePixels), point));
    },
    async scrollTo(artifact) {
      const { layout } = await measureViews([artifact]);
      // No swipe moves a probe's shape, and after a swipe "2nd row" would stand for another row.
      const staysPut = candidatesOf(layout, artifact).length > 0 && !views.some((view) => answersTo(view, artifact));
      if (!staysPut) await scrollToView(session, () => look([artifact]), artifact);
    },
    tap,
    press: (keys) => pressKeys(session, keys),
    async type({ name, id, point }, text) {
      if (id === undefined) return typeIntoProbe(name, point, text);
      await tap(point);
      if (!(await takesFocus(() => lookFor(name)))) return 'did not take the focus';
      await replaceFocusedText(session, text);
      return undefined;
    },
    async command(name, input) {
      if (!served) throw new InputError(`The command "${name}" needs a probe. Give androidClient() a probePort.`);
      return served.probe.command?.(name, input);
    },
  };
}
