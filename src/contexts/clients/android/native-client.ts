import { compose, IDENTITY, inverse, mapPoint, scaling } from '../../../geometry/matrix';
import { edgesOf, fromSize, sizeOf, stretchOver } from '../../../geometry/parallelogram';
import type { Point } from '../../../geometry/vector';
import { findArtifact } from '../../../scene/find-artifact';
import type { Candidate, Layout } from '../../../scene/layout';
import { candidatesOf } from '../../../scene/lists';
import type { Placement } from '../../../scene/placement';
import { parseSnapshot } from '../../../scene/snapshot/parse';
import { NODE_ID } from '../../../scene/snapshot/snapshot-node';
import { SnapshotScene } from '../../../scene/snapshot/snapshot-scene';
import { PaceWatch } from '../../../screen/pace';
import type { Probe } from '../../../screen/probe/probe';
import { PROBE_IS_MOVING } from '../../../screen/probe/probe-client';
import { SceneReader } from '../../../screen/probe/scene-reader';
import { InputError, missingCapability } from '../../../support/errors';
import { quoted } from '../../../support/text';
import { eventually } from '../../../support/waiting';
import type { Client } from '../../target';
import { performerOf, touchAlong } from '../webdriver/input';
import type { Session } from '../webdriver/session';
import { pressKeys, replaceFocusedText, takesFocus, type NamedViews } from './controls';
import { displayOf, type Display } from './display';
import { viewsInFront } from './foreground';
import { scrollToView } from './scroll';
import { sceneOfViews } from './view-scene';
import { ancestorsOf, answersTo, windowsIn, type View } from './views';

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
  const size = sizeOf(found.state === 'seen' ? found.shape : fromSize(layout.viewport));
  if (found.state === 'seen') {
    return {
      matrix: compose(stretchOver(found.shape), scaling(1 / size.width, 1 / size.height)),
      size,
      clips: [{ edges: edgesOf(found.shape), reason: "is outside the probe's view" }],
    };
  }
  const unseen = { state: 'hidden', reason: `is drawn in the view "${view}", and ${found.problem}` } as const;
  return { matrix: IDENTITY, size, clips: [], unseen };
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
  let viewReader: SceneReader | undefined;
  let probeReader: SceneReader | undefined;

  // Between two activities, the app may have no window for a moment.
  const look = (artifacts: readonly string[]): Promise<View[]> =>
    eventually(async () => {
      windows = windowsIn(await session.send((driver) => driver.getPageSource()));
      return viewsInFront(windows, app.packages, artifacts);
    }, app.timeout);

  const measureViews: Client['measure'] = async (artifacts, _locators, inquiry) => {
    views = await look(artifacts);
    display = await displayOf(session);
    viewReader = new SceneReader(sceneOfViews(windows, views, display), inquiry);
    const layout = viewReader.layout();
    if (!served) return { layout };

    const snapshot = parseSnapshot(await served.probe.snapshot(), "The probe's snapshot");
    const probed = new SceneReader(
      new SnapshotScene(snapshot, surfaceIn(layout, served.view), "the probe's shape"),
      inquiry,
    );
    probeReader = probed;
    const candidates = (name: string): Candidate[] => [...layout.candidates(name), ...probed.candidates(name)];
    return {
      layout: {
        viewport: layout.viewport,
        candidates,
        names: [...layout.names, ...probed.layout().names],
        audit: probed.layout().audit,
      },
      moving: snapshot.moving ? PROBE_IS_MOVING : undefined,
      frame: snapshot.frame,
    };
  };

  const measure: Client['measure'] = async (artifacts, ...rest) => {
    const measurement = await measureViews(artifacts, ...rest);
    checkDepth(views, app.maxDepth, measurement.layout, artifacts);
    return measurement;
  };

  // UiAutomator itself waits for the app to be idle, so a second look will do.
  const pace = new PaceWatch(measure, { stillFor: 0 });

  const tap = (point: Point): Promise<void> =>
    touchAlong(performerOf(session), [mapPoint(inverse(display.fromDevicePixels), point)]);

  async function lookFor(name: string): Promise<NamedViews> {
    const { layout } = await measureViews([name]);
    const ids = candidatesOf(layout, name).map(({ id }) => id);
    return { views, named: views.filter((view) => ids.includes(view.id)) };
  }

  async function typeIntoProbe(name: string, point: Point, text: string): Promise<undefined> {
    if (!served?.probe.type) throw missingCapability('keyboard', "The app's probe");
    await tap(point);
    await served.probe.type({ name: probeReader!.spellingOf(name), text });
    return undefined;
  }

  return {
    measure: (...question) => pace.measure(...question),
    obstacleAt: async (point, _, id) => viewReader?.obstacleAt(point, id) ?? probeReader?.obstacleAt(point, id),
    async scrollTo(artifact) {
      const { layout } = await measureViews([artifact]);
      // No swipe moves a probe's shape, and after a swipe "2nd row" would stand for another row.
      const staysPut = candidatesOf(layout, artifact).length > 0 && !views.some((view) => answersTo(view, artifact));
      if (!staysPut) await scrollToView(session, () => look([artifact]), artifact);
    },
    tap,
    press: (keys) => pressKeys(session, keys),
    async type({ name, id, point }, text) {
      if (id === undefined || id.startsWith(NODE_ID)) return typeIntoProbe(name, point, text);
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
