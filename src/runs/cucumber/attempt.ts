import { redact } from '../../support/secrets';
import { leavesUndecided } from '../../support/errors';
import { NOTE_MEDIA_TYPE, type Note } from '../../steps/support/notes';
import { setAside } from '../results/pictures';
import { isBad, type FailedAttempt, type ScenarioResult, type Status } from '../results/results';
import type { Features } from './features';
import type { Message } from './messages';

type StepOutcome = Message<'testStepFinished'>['testStepResult'];

const NO_STEPS =
  'It has no steps, so it checks nothing. A step starts with a keyword such as "Given", capital and all.';
const WHERE_STEPS_ARE = 'To see the built-in steps, run: npx multibound steps';

/** One run of one scenario, as Cucumber's messages tell it. */
export interface Attempt {
  readonly testCase: Message<'testCase'>;
  readonly outcomes: Map<string, StepOutcome>;
  /** Only those that are notes. */
  readonly attachments: Message<'attachment'>[];
  /** The one before it, if this is a retry. */
  readonly earlier?: Attempt;
  finished: boolean;
}

/** Only a step can find the app wrong. A hook that fails has broken the set-up. */
function statusOf(outcome: StepOutcome | undefined, isHook: boolean): Status {
  const status: string = outcome?.status ?? 'SKIPPED';
  if (status === 'PASSED') return 'passed';
  if (status === 'SKIPPED') return 'skipped';
  return status === 'FAILED' && !isHook && !leavesUndecided(outcome?.exception?.type) ? 'failed' : 'undecided';
}

export function explanationOf({ status, exception, message }: StepOutcome, text: string): string {
  const explained = /^(Assertion|App|Input|Environment)Error$/.test(exception?.type ?? '') && exception?.message;
  const hint = (status as string) === 'UNDEFINED' ? `\n${WHERE_STEPS_ARE}` : '';
  return explained || message || exception?.message || `The step is ${status.toLowerCase()}: ${text}${hint}`;
}

const bodyOf = ({ body, contentEncoding }: Message<'attachment'>): string =>
  (contentEncoding as string) === 'BASE64' ? Buffer.from(body, 'base64').toString() : body;

export const notesOf = ({ attachments }: Pick<Attempt, 'attachments'>): Note[] =>
  attachments.filter(({ mediaType }) => mediaType === NOTE_MEDIA_TYPE).map((each) => JSON.parse(bodyOf(each)) as Note);

/** Moves a picture that a suite's own step attached to disk, and gives a note of it, as our steps do. */
export function withPictureOnDisk(attachment: Message<'attachment'>): Message<'attachment'> {
  const { mediaType, body, fileName: path = '' } = attachment;
  const asNote = (note: Note): Message<'attachment'> => ({
    ...attachment,
    mediaType: NOTE_MEDIA_TYPE,
    contentEncoding: 'IDENTITY' as typeof attachment.contentEncoding,
    body: JSON.stringify(note),
  });
  if (mediaType === 'image/png')
    return asNote({ screenshot: { path, file: setAside(Buffer.from(body, 'base64'), 'png') } });
  if (mediaType !== 'image/svg+xml') return attachment;
  return asNote({ drawing: { path, file: setAside(Buffer.from(bodyOf(attachment)), 'svg') } });
}

function failuresUpTo(attempt: Attempt, features: Features): FailedAttempt[] {
  const {
    steps,
    message,
    brief,
    causes,
    drawings,
    screenshots,
    traces,
    earlierFailures = [],
  } = resultOf(attempt, features);
  return [...earlierFailures, { steps, message, brief, causes, drawings, screenshots, traces }];
}

/** A step throws the first few causes of a layout failure. The reports get every broken rule. */
function unabridged(thrown: string, notes: readonly Note[]): Pick<ScenarioResult, 'message' | 'brief' | 'causes'> {
  const abridged = notes.flatMap((note) => note.abridged ?? []).filter(({ message }) => thrown.includes(message));
  if (abridged.length === 0) return { message: redact(thrown) };
  const full = abridged.reduce((text, { message, fullMessage }) => text.replace(message, () => fullMessage), thrown);
  return { message: redact(full), brief: redact(thrown), causes: abridged.flatMap(({ causes }) => causes.map(redact)) };
}

export function resultOf(attempt: Attempt, features: Features): ScenarioResult {
  const { testCase, outcomes, finished, earlier } = attempt;
  const notes = notesOf(attempt);
  const pickle = features.pickles.get(testCase.pickleId)!;
  const all = testCase.testSteps.map(({ id, pickleStepId }) => {
    const step = pickle.steps.find((each) => each.id === pickleStepId);
    const text = step ? features.node(step.astNodeIds[0]).keyword + step.text : 'A hook';
    return { text, isHook: !step, outcome: outcomes.get(id), status: statusOf(outcomes.get(id), !step) };
  });
  const steps = all.filter((step) => !step.isHook || isBad(step));
  const reason = notes.find((note) => note.notApplicable)?.notApplicable;
  const inapplicable = reason && `Not applicable: ${reason}`;
  const emptiness = features.hasSteps(pickle) ? undefined : NO_STEPS;
  const doubt = finished ? emptiness : 'It did not run to its end.';
  const status = scenarioStatusOf(steps, !!doubt, !!inapplicable);
  const messages = steps.filter(isBad).map(({ outcome, text }) => explanationOf(outcome!, text));
  const clues = notes.flatMap((note) => note.clues ?? []);
  const screenshots = notes.flatMap((note) => note.screenshot ?? []);
  const traces = notes.flatMap((note) => note.tracePath ?? []);
  const durations = [...outcomes.values()].map(({ duration }) => duration.seconds * 1e3 + duration.nanos / 1e6);
  return {
    ...features.scenarioOf(pickle),
    status,
    durationMs: Math.round(durations.reduce((sum, each) => sum + each, 0)),
    steps: steps.map((step) => ({ text: redact(step.text), status: step.status })),
    ...unabridged([...new Set(messages), ...clues].join('\n') || (doubt ?? inapplicable ?? ''), notes),
    drawings: notes.flatMap((note) => note.drawing ?? []),
    screenshots: isBad({ status }) && screenshots.length > 0 ? screenshots : undefined,
    traces: traces.length > 0 ? traces : undefined,
    slack: notes.flatMap((note) => note.slack ?? []),
    earlierFailures: earlier && failuresUpTo(earlier, features),
    clientUnused: (status === 'passed' && notes.some((note) => note.clientUnused)) || undefined,
    namesake: features.namesakeNumberOf(pickle),
  };
}

function scenarioStatusOf(steps: readonly { status: Status }[], isInDoubt: boolean, isInapplicable: boolean): Status {
  const firstBad = steps.find(isBad);
  if (firstBad) return firstBad.status;
  if (isInDoubt) return 'undecided';
  if (isInapplicable) return 'not-applicable';
  return steps.every(({ status }) => status === 'passed') ? 'passed' : 'skipped';
}
