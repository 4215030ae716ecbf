import { setTimeout as pause } from 'node:timers/promises';
import type { MeasureOptions } from '../../scene/details';
import type { Candidate } from '../../scene/layout';
import { namesBehind } from '../../scene/list-names';
import { parseSnapshot } from '../../scene/snapshot/parse';
import { SnapshotScene } from '../../scene/snapshot/snapshot-scene';
import type { Closable } from '../../support/resources';
import { answeredWithin } from '../../support/waiting';
import { LONGEST_FRAME, PaceWatch } from '../pace';
import { Pixels } from '../pixels';
import type { Locators, Measurement, Screen, Typing } from '../screen';
import { asUndrawn, FLAT, PaintProof } from './paint-proof';
import type { Probe } from './probe';
import {
  NotImplemented,
  pathBetween,
  ProbeInput,
  ScreenshotFailed,
  swipeBetween,
  type WholeProbe,
} from './probe-input';
import { SceneReader } from './scene-reader';

export const PROBE_IS_MOVING = 'the probe says that it is moving';

const METHODS = [
  'snapshot',
  'resize',
  'tap',
  'type',
  'press',
  'pointer',
  'key',
  'time',
  'screenshot',
  'command',
] as const;
const SOURCE = "The probe's snapshot";

/** Gives every method a time limit, and one that is missing a clear error. */
function completed(probe: Probe, timeout: number): WholeProbe {
  const entries = METHODS.map((method) => [
    method,
    async (...args: unknown[]): Promise<unknown> => {
      const call = probe[method] as ((...args: unknown[]) => unknown) | undefined;
      if (typeof call !== 'function')
        throw new NotImplemented(`This step needs the probe's ${method}(), and it has none.`);
      const answer = call.apply(probe, args);
      return answer instanceof Promise ? answeredWithin(timeout, `The probe's ${method}()`, answer) : answer;
    },
  ]);
  return Object.fromEntries(entries) as WholeProbe;
}

/** A client that is nothing but a probe. `isRemote` is for an app in another process. */
export function clientOver(given: Probe, timeout: number, isRemote = false): Screen & Closable {
  const probe = completed(given, timeout);
  const warnings = new Set<string>();
  const proof = new PaintProof();
  let reader: SceneReader | undefined;
  let inputs = 0;
  let isPaused = false;

  async function look(_: readonly string[], __?: Locators, options?: MeasureOptions): Promise<Measurement> {
    const parsed = parseSnapshot(await probe.snapshot(), SOURCE);
    for (const warning of parsed.warnings) warnings.add(warning);
    reader = new SceneReader(new SnapshotScene(parsed), options);
    return { layout: reader.layout(), frame: parsed.frame, moving: parsed.moving ? PROBE_IS_MOVING : undefined };
  }
  const pace = new PaceWatch(look, { stillFor: isRemote ? LONGEST_FRAME : undefined, inputs: () => inputs });
  const input = new ProbeInput(probe, () => pace.nextFrame());

  async function whyBlank(): Promise<string | undefined> {
    const png = await Promise.resolve(probe.screenshot()).catch((error: unknown) => {
      if (!(error instanceof NotImplemented)) throw error;
      if (error instanceof ScreenshotFailed) warnings.add(`${error.message}. Nothing proves that its screen is drawn.`);
    });
    return png && (await Pixels.of(png)).isFlat() ? `its screen ${FLAT}` : undefined;
  }

  const measure: Screen['measure'] = async (artifacts, ...rest) => {
    const measurement = await pace.measure(artifacts, ...rest);
    if (!given.screenshot) return measurement;
    const { layout } = measurement;
    const asked = artifacts
      .flatMap(namesBehind)
      .filter((name) => layout.candidates(name).some(({ state }) => state === 'seen'));
    if (asked.length === 0 && !layout.audit) return measurement;
    const blank = await proof.check({ size: layout.viewport, names: reader!.scene.names(), asked, inputs }, whyBlank);
    if (!blank) return measurement;
    const candidates = (name: string): Candidate[] => layout.candidates(name).map((each) => asUndrawn(each, blank));
    return {
      ...measurement,
      layout: { ...layout, candidates, audit: layout.audit && { ...layout.audit, whyBlank: blank } },
    };
  };

  async function act(action: () => unknown): Promise<void> {
    inputs++;
    await action();
  }

  /** While time is paused, holding something down is what makes it pass. */
  async function hold(milliseconds: number): Promise<void> {
    await (isPaused ? probe.time({ advance: milliseconds }) : pause(milliseconds));
  }

  const type: Typing['type'] = async ({ name, point }, text) => {
    if (given.tap || given.pointer) await act(() => input.tap(point));
    await look([]);
    await probe.type({ name: reader!.spellingOf(name), text });
    return undefined;
  };

  return {
    measure,
    obstacleAt: async (point, _, id) => reader?.obstacleAt(point, id),
    resize: (viewport) => act(() => probe.resize(viewport)),
    tap: (point) => act(() => input.tap(point)),
    type: given.type && type,
    press: (given.press ?? given.key) && ((keys) => act(() => input.press(keys))),
    hover: given.pointer && ((point) => act(() => input.hover(point))),
    drag: given.pointer && ((from, to) => act(() => input.pressAlong(pathBetween(from.point, to)))),
    holdKeys: given.key && ((keys, milliseconds) => act(() => input.holdKeys(keys, () => hold(milliseconds)))),
    longPress:
      given.pointer && ((point, milliseconds) => act(() => input.pressAlong([point], () => hold(milliseconds)))),
    swipe: given.pointer && ((from, to) => act(() => input.pressAlong(swipeBetween(from, to)))),
    setTimePaused: given.time && ((paused) => act(() => probe.time({ paused: (isPaused = paused) }))),
    advanceTime: given.time && ((advance) => act(() => probe.time({ advance }))),
    screenshot: given.screenshot && (async () => probe.screenshot()),
    command: async (name, commandInput) => probe.command(name, commandInput),
    warnings: () => [...warnings],
    close: async () => void (await answeredWithin(timeout, "The probe's close()", given.close?.())),
  };
}
