import { placeOf } from '../../../scene/layout';
import { wordsOf } from '../../../support/names';
import type { MeasureRequest, PageReport } from '../../protocol';
import { hasTappedElementGone } from '../act/pointing';
import { viewportOf } from '../dom/dom';
import { realTime } from '../dom/real-time';
import { ChangeWatch } from '../settle/change-watch';
import { noteFound } from '../settle/health';
import { isAnyRegionBusy } from '../settle/loading';
import { FRAME_IS_OVERDUE, nextFrame, type Pace } from '../settle/next-frame';
import { pendingChangeOf } from '../settle/pending-changes';
import { waitForQueuedTasks, waitForTimers } from '../settle/timers';
import { keepDoubts } from '../sight/trial';
import { keepFrames, lookUp, type Lookup } from './lookup';
import { engineHookOf, foundBy, reportOnProbe } from './probes';
import { reportOn } from './report';

/** Frames to watch a page for when it runs an animation loop, whose first frames may not move anything. */
const FRAMES_WHEN_BUSY = 5;
/** In milliseconds. A page that draws slowly has had time to start moving after two. */
const SLOW_FRAMES = 150;

/** Only what was asked for, so that a spinner elsewhere on a canvas holds nothing up. */
function fingerprint({ found, probes, auditor }: Lookup, request: MeasureRequest): string {
  const probed = probes.flatMap((each) => foundBy(each, request));
  const candidates = [...found.map(({ name, candidate }) => [name, candidate] as const), ...probed];
  return JSON.stringify([candidates.map(([name, candidate]) => [name, placeOf(candidate)]), auditor?.fingerprint()]);
}

interface Watched {
  readonly lookup: Lookup;
  readonly changed: boolean;
  readonly pace: Pace;
}

/** Scripts announce no animation, so the only way to tell is to look again in the next frame. */
async function watchFrames(first: Lookup, request: MeasureRequest): Promise<Watched> {
  const before = fingerprint(first, request);
  const watch = new ChangeWatch(first);
  const start = realTime().now();
  try {
    for (let frames = 1; ; frames++) {
      const pace = await nextFrame(request.isOffScreen);
      const isLast =
        pace !== 'busy' || frames === FRAMES_WHEN_BUSY || (frames > 1 && realTime().now() - start > SLOW_FRAMES);
      const isStale = watch.mayHaveMoved() || (isLast && watch.isDisturbed());
      const lookup = isStale ? await lookUp(request) : first;
      const changed = isStale && fingerprint(lookup, request) !== before;
      if (changed || isLast) return { lookup, changed, pace };
    }
  } finally {
    watch.stop();
  }
}

export async function measure(request: MeasureRequest): Promise<PageReport> {
  const wanted = new Set(request.wanted.map(({ name }) => wordsOf(name)));
  if (request.waits) await waitForQueuedTasks();
  const first = await lookUp(request);
  const isInert = request.inertAt === innerWidth && first.roots.every((root) => root.getAnimations().length === 0);
  const isWorthWatching = !isInert && (!request.placement || first.elements.length + first.probes.length > 0);
  const { lookup, changed, pace }: Watched = isWorthWatching
    ? await watchFrames(first, request)
    : { lookup: first, changed: false, pace: 'idle' };

  if (request.waits && (await waitForTimers())) return measure(request);

  const { found, probes, foreign, names, elements, roots, hidden, auditor } = lookup;
  const seen = elements.filter((element) => !hidden.has(element));
  noteFound(found.filter(({ candidate }) => candidate.state === 'seen').map(({ element }) => element));
  keepFrames(foreign.map(({ element }) => element));
  const frames = foreign.map(({ element, placement }, index) => {
    const shifted = JSON.stringify(placement) !== JSON.stringify(first.foreign[index]?.placement);
    return {
      placement,
      moving: pendingChangeOf([element], roots)?.reason ?? (shifted ? 'its frame is moving' : undefined),
    };
  });
  const change = changed ? 'it changes from one frame to the next' : undefined;
  const judged = [...elements, ...(auditor?.elements ?? [])];
  const pending =
    pendingChangeOf(judged, roots, seen) ?? (pace === 'overdue' ? { reason: FRAME_IS_OVERDUE } : undefined);
  const allFound = wanted.size > 0 && new Set(found.map(({ name }) => name)).size === wanted.size;
  const reported = reportOn(found, request);
  const audit = auditor?.report();
  keepDoubts(lookup.doubts.open, request.placement);
  return {
    viewport: viewportOf(window),
    found: reported,
    questions: lookup.doubts.questions(),
    probes: probes.map((probed) => reportOnProbe(probed, request)),
    frames,
    names: allFound ? [] : names(),
    audit,
    moving: pending?.reason ?? change,
    awaitedEngine: probes.length === 0 ? engineHookOf(window)?.choice : undefined,
    isRestless: pending ? pending.isEndless : changed,
    isBusy: request.waits && isAnyRegionBusy(roots, judged, request.waits, audit),
    hasTappedElementGone: request.pointerRests && hasTappedElementGone(),
  };
}
