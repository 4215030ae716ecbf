import { placeOf } from '../../../scene/layout';
import { spokenWordsOf, wordsOf } from '../../../support/names';
import type { PageReport, MeasureRequest } from '../../protocol';
import { ChangeWatch } from '../settle/change-watch';
import { viewportOf } from '../dom/dom';
import { noteFound } from './health';
import { isAnyRegionBusy } from '../settle/loading';
import { FRAME_IS_OVERDUE, nextFrame, type Pace } from '../settle/next-frame';
import { pendingChangeOf } from '../settle/pending-changes';
import { hasTappedElementGone } from '../act/pointing';
import { reportOn } from './report';
import { keepFrames, lookUp, type Lookup } from './lookup';
import { waitForQueuedTasks, waitForTimers } from '../settle/timers';

/** Frames to watch a page for when it runs an animation loop, whose first frames may not move anything. */
const FRAMES_WHEN_BUSY = 5;

/** Only what was asked for, so that a spinner elsewhere on a canvas holds nothing up. */
function fingerprint({ found, probes, auditor }: Lookup, wanted: ReadonlySet<string>): string {
  const probed = probes.map(({ snapshot, placement }) => {
    const shapes = Object.entries((snapshot as { shapes?: object } | null)?.shapes ?? {});
    const asked = shapes.filter(([name]) => wanted.has(wordsOf(name)) || wanted.has(spokenWordsOf(name)));
    return asked.length > 0 && [asked, placement];
  });
  return JSON.stringify([
    found.map(({ name, candidate }) => [name, placeOf(candidate)]),
    probed,
    auditor?.fingerprint(),
  ]);
}

interface Watched {
  readonly lookup: Lookup;
  readonly changed: boolean;
  readonly pace: Pace;
}

/** Scripts announce no animation, so the only way to tell is to look again in the next frame. */
async function watchFrames(first: Lookup, request: MeasureRequest, wanted: ReadonlySet<string>): Promise<Watched> {
  const before = fingerprint(first, wanted);
  const watch = new ChangeWatch(first);
  try {
    for (let frames = 1; ; frames++) {
      const pace = await nextFrame(request.isOffScreen);
      const isLast = pace !== 'busy' || frames === FRAMES_WHEN_BUSY;
      const isStale = watch.mayHaveMoved() || (isLast && watch.isDisturbed());
      const lookup = isStale ? await lookUp(request) : first;
      const changed = isStale && fingerprint(lookup, wanted) !== before;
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
  const isWorthWatching = !request.placement || first.elements.length + first.probes.length > 0;
  const { lookup, changed, pace }: Watched = isWorthWatching
    ? await watchFrames(first, request, wanted)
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
  return {
    viewport: viewportOf(window),
    found: reportOn(found, request),
    probes,
    frames,
    names: allFound ? [] : names(),
    audit: auditor?.report(),
    moving: pending?.reason ?? change,
    isRestless: pending ? pending.isEndless : changed,
    isBusy: request.waits && isAnyRegionBusy(roots, judged, request.waits),
    hasTappedElementGone: request.pointerRests && hasTappedElementGone(),
  };
}
