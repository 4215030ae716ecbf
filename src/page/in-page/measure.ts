import { placeOf } from '../../specs/layout/layout';
import { spokenWordsOf, wordsOf } from '../../support/names';
import type { PageReport, Question } from '../protocol';
import { ChangeWatch } from './change-watch';
import { viewportOf } from './dom';
import { noteFound } from './health';
import { isAnyRegionBusy } from './loading';
import { FRAME_IS_OVERDUE, nextFrame, type Pace } from './next-frame';
import { pendingChangeOf } from './pending-changes';
import { hasTappedElementGone } from './pointing';
import { reportOn } from './report';
import { keepFrames, takeSurvey, type Survey } from './survey';
import { waitForQueuedTasks, waitForTimers } from './timers';

/** Frames to watch a page for when it runs an animation loop, whose first frames may not move anything. */
const FRAMES_WHEN_BUSY = 5;

/** Only what was asked for, so that a spinner elsewhere on a canvas holds nothing up. */
function fingerprint({ found, probes, auditor }: Survey, wanted: ReadonlySet<string>): string {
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
  readonly survey: Survey;
  readonly changed: boolean;
  readonly pace: Pace;
}

/** Scripts announce no animation, so the only way to tell is to look again in the next frame. */
async function watchFrames(first: Survey, question: Question, wanted: ReadonlySet<string>): Promise<Watched> {
  const before = fingerprint(first, wanted);
  const watch = new ChangeWatch(first);
  try {
    for (let frames = 1; ; frames++) {
      const pace = await nextFrame(question.isOffScreen);
      const isLast = pace !== 'busy' || frames === FRAMES_WHEN_BUSY;
      const isStale = watch.mayHaveMoved() || (isLast && watch.isDisturbed());
      const survey = isStale ? await takeSurvey(question) : first;
      const changed = isStale && fingerprint(survey, wanted) !== before;
      if (changed || isLast) return { survey, changed, pace };
    }
  } finally {
    watch.stop();
  }
}

export async function measure(question: Question): Promise<PageReport> {
  const wanted = new Set(question.wanted.map(({ name }) => wordsOf(name)));
  if (question.waits) await waitForQueuedTasks();
  const first = await takeSurvey(question);
  const isWorthWatching = !question.placement || first.elements.length + first.probes.length > 0;
  const { survey, changed, pace }: Watched = isWorthWatching
    ? await watchFrames(first, question, wanted)
    : { survey: first, changed: false, pace: 'idle' };

  if (question.waits && (await waitForTimers())) return measure(question);

  const { found, probes, foreign, names, elements, roots, hidden, auditor } = survey;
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
    found: reportOn(found, question),
    probes,
    frames,
    names: allFound ? [] : names(),
    audit: auditor?.report(),
    moving: pending?.reason ?? change,
    isRestless: pending ? pending.isEndless : changed,
    isBusy: question.waits && isAnyRegionBusy(roots, judged, question.waits),
    hasTappedElementGone: question.pointerRests && hasTappedElementGone(),
  };
}
