// Tries a probe over HTTP against the protocol, through the client that steps use.
import { setTimeout as pause } from 'node:timers/promises';
import type { Size } from '../../geometry/vector';
import { parseSnapshot, type ParsedSnapshot } from '../../scene/snapshot/parse';
import { SnapshotScene } from '../../scene/snapshot/snapshot-scene';
import { Pixels } from '../../screen/pixels';
import { NotImplemented, ScreenshotFailed, type WholeProbe } from '../../screen/probe/probe-input';
import { describeSize } from '../../specs/judging/describe';
import { EnvironmentError, InputError, messageOf } from '../../support/errors';
import { remoteProbe } from './remote-probe';

export interface ProbeCheck {
  readonly subject: string;
  readonly result: 'ok' | 'missing' | 'wrong' | 'not tried';
  readonly detail?: string;
  /** What cannot run without it. */
  readonly neededFor?: string;
}

export interface ProbeTrial {
  readonly checks: readonly ProbeCheck[];
  readonly warnings: readonly string[];
}

const OUTSIDE = { x: -1, y: -1 };
const NO_SUCH_NAME = 'multibound-no-such-name';
const RETRY_AFTER = 100;
const FIELDS = [
  ['text', 'steps about text'],
  ['opaque', '"is not covered"'],
  ['enabled', '"is enabled" and "is disabled"'],
  ['checked', '"is checked" and "is not checked"'],
] as const;

const snapshotOf = async (probe: WholeProbe): Promise<ParsedSnapshot> =>
  parseSnapshot(await probe.snapshot(), 'The snapshot');

const isStarting = (error: unknown): boolean => messageOf(error).includes('answered HTTP 503');
const isSilent = (error: unknown): boolean => messageOf(error).startsWith('The probe did not answer');

async function firstSnapshot(probe: WholeProbe, deadline: number): Promise<ParsedSnapshot> {
  for (;;) {
    try {
      return await snapshotOf(probe);
    } catch (error) {
      if (!isStarting(error) || Date.now() >= deadline) throw error;
      await pause(RETRY_AFTER);
    }
  }
}

/** `attempt` throws if the answer is wrong. */
async function tried(subject: string, neededFor: string, attempt: () => unknown): Promise<ProbeCheck> {
  try {
    await attempt();
    return { subject, result: 'ok' };
  } catch (error) {
    const isMissing = error instanceof NotImplemented && !(error instanceof ScreenshotFailed);
    if (isMissing) return { subject, result: 'missing', neededFor };
    const hint = /HTTP 40[45]/.test(messageOf(error)) ? '. Answer 501 for what you do not implement' : '';
    return { subject, result: 'wrong', detail: messageOf(error) + hint, neededFor };
  }
}

/** The probe's own 500 is the right answer to a name that it does not know. Every other error has a class of ours. */
function unlessRefusal(error: unknown): void {
  if (error instanceof InputError || error instanceof EnvironmentError) throw error;
}

function fieldChecks(snapshot: ParsedSnapshot): ProbeCheck[] {
  const scene = new SnapshotScene(snapshot);
  const check = (subject: string, isThere: boolean, neededFor: string): ProbeCheck =>
    isThere ? { subject, result: 'ok' } : { subject, result: 'missing', detail: 'not in this snapshot', neededFor };
  const hasTexts = snapshot.shapes.some(({ text }) => text !== undefined);
  return [
    check('name', scene.names().length > 0, 'steps that name an artifact'),
    check('nodes', !!snapshot.nodes, 'lists, "in", text that fits, and audits'),
    ...FIELDS.map(([field, steps]) => check(field, scene.tells[field] || (field === 'text' && hasTexts), steps)),
    snapshot.frame === undefined
      ? { subject: 'frame', result: 'missing', detail: 'steps run, but watch the screen for longer' }
      : { subject: 'frame', result: 'ok' },
  ];
}

async function tryResize(probe: WholeProbe, viewport: Size): Promise<void> {
  const other = { width: Math.ceil(viewport.width * 0.9), height: Math.ceil(viewport.height * 0.9) };
  for (const size of [other, viewport]) {
    await probe.resize(size);
    let found: Size | undefined;
    try {
      found = (await snapshotOf(probe)).viewport;
    } finally {
      // Put back at once, since the trial ends here.
      if (size === other && describeSize(found ?? viewport) !== describeSize(size)) await probe.resize(viewport);
    }
    if (describeSize(found) !== describeSize(size))
      throw new Error(
        `after a resize to ${describeSize(size)}, the snapshot's viewport is ${describeSize(found)}. Answer once the resize is done`,
      );
  }
}

async function tryScreenshot(probe: WholeProbe, viewport: Size): Promise<void> {
  const png = await Promise.resolve(probe.screenshot()).catch((error: unknown) => {
    // A step goes on without a picture whatever the answer, but only these two say that there is none.
    throw /HTTP (404|501)\.$/.test(messageOf(error)) ? error : new Error(messageOf(error));
  });
  const pixels = await Pixels.of(png).catch((error: unknown) => {
    throw new Error('its PNG cannot be read', { cause: error });
  });
  const { width, height } = pixels.size;
  if (Math.abs((width * viewport.height) / viewport.width - height) > 2)
    throw new Error(
      `the picture is ${describeSize(pixels.size)}, which is not the shape of the viewport, ${describeSize(viewport)}`,
    );
  if (pixels.isFlat()) throw new Error('the picture is one flat colour, so every step about a shape fails');
}

function inputsOf(probe: WholeProbe): [subject: string, neededFor: string, attempt: () => unknown][] {
  async function pressByEvents(): Promise<void> {
    for (const type of ['down', 'up'] as const) await probe.key({ type, key: 'Shift' });
  }
  return [
    ['POST /tap', 'taps, unless there is /pointer', () => probe.tap(OUTSIDE)],
    ['POST /type', 'typing', () => Promise.resolve(probe.type({ name: NO_SUCH_NAME, text: '' })).catch(unlessRefusal)],
    ['POST /press', 'pressing a key, unless there is /key', () => probe.press({ key: 'Shift' })],
    ['POST /key', 'holding a key', pressByEvents],
  ];
}

/** Throws if the probe cannot be reached. Only `withInput` does it tap or press anything. */
export async function tryProbe(url: string, timeout: number, withInput: boolean): Promise<ProbeTrial> {
  const probe = remoteProbe(url, timeout);
  let snapshot: ParsedSnapshot;
  try {
    snapshot = await firstSnapshot(probe, Date.now() + timeout);
  } catch (error) {
    if (isSilent(error) || isStarting(error)) throw error;
    // What gives no snapshot may be no probe at all, so nothing is posted to it.
    const checks: ProbeCheck[] = [
      { subject: 'GET /snapshot', result: 'wrong', detail: messageOf(error), neededFor: 'every step about the screen' },
      { subject: 'the other requests', result: 'not tried', detail: 'they need a snapshot' },
    ];
    return { checks, warnings: [] };
  }
  const { viewport, warnings } = snapshot;
  const checks: ProbeCheck[] = [
    { subject: 'GET /snapshot', result: 'ok', detail: describeSize(viewport) },
    ...fieldChecks(snapshot),
    await tried('GET /screenshot', 'pictures in drawings, and the proof that the screen is drawn', () =>
      tryScreenshot(probe, viewport),
    ),
    await tried('POST /resize', 'viewports and orientations', () => tryResize(probe, viewport)),
    await tried('POST /pointer', 'hovering, dragging, swiping and long presses', () =>
      probe.pointer({ type: 'move', ...OUTSIDE }),
    ),
    await tried('POST /time', '"time is paused", "time runs" and "2 seconds pass"', () => probe.time({ advance: 0 })),
    await tried('POST /command', 'your own steps that send commands', () =>
      Promise.resolve(probe.command(NO_SUCH_NAME, null)).catch(unlessRefusal),
    ),
  ];
  for (const [subject, neededFor, attempt] of inputsOf(probe)) {
    const untried = {
      subject,
      result: 'not tried',
      detail: 'the app might react to it. Add --input to try it',
    } as const;
    checks.push(withInput ? await tried(subject, neededFor, attempt) : untried);
  }
  checks.push({
    subject: 'pausing, pointer presses',
    result: 'not tried',
    detail: 'they would change the state of the app',
  });
  return { checks, warnings };
}
