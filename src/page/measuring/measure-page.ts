import type { Size } from '../../geometry/vector';
import { layoutOf, type Candidate } from '../../scene/layout';
import { isOffScreen } from '../../scene/placement';
import { asUndrawn } from '../../screen/probe/paint-proof';
import { PROBE_IS_MOVING } from '../../screen/probe/probe-client';
import type { Measurement } from '../../screen/screen';
import { wordsOf } from '../../support/names';
import { askPage, inForeignFrame } from '../ask-page';
import type { CanvasWatch } from './canvas-watch';
import type { EngineChoice } from '../engines';
import type { FrameDriver, PageDriver } from '../page-driver';
import type { MeasureRequest, PageReport, Question } from '../protocol';
import { judgeByPixels } from './pixel-judge';

type Named = readonly [string, Candidate];

type Motion = Pick<Measurement, 'moving' | 'isRestless'>;

interface Gathered extends Pick<PageReport, 'viewport' | 'moving' | 'isRestless' | 'isBusy' | 'hasTappedElementGone'> {
  readonly found: Named[];
  readonly names: string[];
  /** A list for each frame that has any. */
  readonly questions: (readonly Question[])[];
  readonly audit?: PageReport['audit'];
  readonly warnings: readonly string[];
  readonly frame?: number;
  readonly awaitedEngine?: EngineChoice;
}

async function gather(
  frame: FrameDriver,
  request: MeasureRequest,
  canvases: CanvasWatch,
  topViewport?: Size,
): Promise<Gathered> {
  const report = await askPage(frame, 'measure', request);
  const viewport = topViewport ?? report.viewport;
  const found: Named[] = [...report.found];
  const questions = report.questions.length > 0 ? [report.questions] : [];
  let { audit } = report;
  for (const probe of report.probes) {
    const asked = probe.found.filter(([, { state }]) => state === 'seen').map(([name]) => name);
    const blank = asked.length > 0 || audit ? await canvases.whyBlank(probe, asked, viewport) : undefined;
    for (const [name, candidate] of probe.found) found.push([name, blank ? asUndrawn(candidate, blank) : candidate]);
    if (audit && blank && probe.names.length > 0) audit = { ...audit, whyBlank: blank };
  }
  const names = [...report.names, ...report.probes.flatMap((probe) => probe.names)];
  const warnings = report.probes.flatMap((probe) => probe.warnings);
  const count = report.probes.find((probe) => probe.found.length > 0 || audit?.places?.length)?.frame;
  const isProbeMoving = report.probes.some((probe) => probe.moving);
  let motion: Motion = isProbeMoving
    ? { moving: PROBE_IS_MOVING }
    : { moving: report.moving, isRestless: report.isRestless };
  let { isBusy, awaitedEngine } = report;
  const isSeen = (name: string): boolean => found.some(([each, { state }]) => each === name && state === 'seen');
  for (const [index, { placement, moving: frameMoving }] of report.frames.entries()) {
    const asked = { ...request, placement, pointerRests: false, isOffScreen: isOffScreen(placement, viewport) };
    const inner = await inForeignFrame(frame, index, (child) => gather(child, asked, canvases, viewport));
    found.push(...inner.found.filter(([name, { isInvented }]) => !isInvented || !isSeen(name)));
    names.push(...inner.names);
    questions.push(...inner.questions);
    if (!inner.awaitedEngine) awaitedEngine = undefined;
    // A restless advert holds nothing up.
    if (inner.found.length === 0) continue;
    isBusy ||= inner.isBusy;
    if (!motion.moving)
      motion = frameMoving ? { moving: frameMoving } : { moving: inner.moving, isRestless: inner.isRestless };
  }
  const { hasTappedElementGone } = report;
  return {
    viewport,
    found,
    names,
    questions,
    ...motion,
    isBusy,
    hasTappedElementGone,
    audit,
    warnings,
    awaitedEngine,
    frame: count,
  };
}

/** An answer can raise a new question, as about the text of an artifact that turns out to show. */
const MOST_TRIALS = 3;

/** Measures again only if the pixels contradict what the page assumed. */
async function gatherProven(
  page: PageDriver,
  request: MeasureRequest,
  canvases: CanvasWatch,
): Promise<Omit<Gathered, 'questions'>> {
  let { questions, ...gathered } = await gather(page, request, canvases);
  let verdicts = {};
  for (let trials = 0; questions.length > 0; trials++) {
    if (trials === MOST_TRIALS) return { ...gathered, moving: 'it is replaced before its pixels can be looked at' };
    const answers = await judgeByPixels(page, questions, gathered.viewport);
    if (questions.flat().every(({ key, assumed }) => (answers[key]?.shows ?? assumed) === assumed)) break;
    verdicts = { ...verdicts, ...answers };
    ({ questions, ...gathered } = await gather(page, { ...request, verdicts }, canvases));
  }
  return gathered;
}

const turns = new WeakMap<PageDriver, Promise<unknown>>();

/** One measurement must not see what another has hidden for a screenshot. */
function inTurn<T>(page: PageDriver, work: () => Promise<T>): Promise<T> {
  const result = (turns.get(page) ?? Promise.resolve()).then(work, work);
  turns.set(page, result);
  return result;
}

/** The real name may be in a frame or a probe, which the top document cannot know. */
function withRealNamesWinning(found: readonly Named[]): Named[] {
  const real = new Set(found.filter(([, { isInvented }]) => !isInvented).map(([name]) => name));
  return found.filter(([name, { isInvented }]) => !isInvented || !real.has(name));
}

const noFrameYet = (engine: EngineChoice): string =>
  `no game has drawn its first frame (the engine is "${engine}", which finds PixiJS 8, Phaser 3 and 4, or three.js)`;

/** The HTML around a game, such as its Start button, need not wait for it. What is missing may still come with it. */
function isAllInHtml({ wanted }: MeasureRequest, found: readonly Named[]): boolean {
  const seen = new Set(found.filter(([, { state }]) => state === 'seen').map(([name]) => name));
  return wanted.length > 0 && wanted.every(({ name }) => seen.has(name));
}

/** One round trip, and one more frame's worth for each cross-origin iframe, unless pixels must be looked at. */
export async function measurePage(
  page: PageDriver,
  request: MeasureRequest,
  canvases: CanvasWatch,
): Promise<Measurement & Pick<Gathered, 'isBusy' | 'hasTappedElementGone' | 'warnings'>> {
  const { viewport, found, names, audit, awaitedEngine, ...state } = await inTurn(page, () =>
    gatherProven(page, request, canvases),
  );
  if (awaitedEngine && !isAllInHtml(request, found))
    Object.assign(state, { moving: noFrameYet(awaitedEngine), isRestless: false, isStarting: true });
  const unfound = new Set(request.wanted.map(({ name }) => wordsOf(name)));
  const others = names.filter((name) => !unfound.has(wordsOf(name)));
  return { layout: { ...layoutOf(viewport, withRealNamesWinning(found), others), audit, tellsTexts: true }, ...state };
}
