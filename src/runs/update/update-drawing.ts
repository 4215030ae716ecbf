// Writes one drawing, if every step that used it would pass on the result.
import { gzipSync } from 'node:zlib';
import { hashOf, parseDrawing } from '../../specs/drawing/read-drawing';
import { groupByArtifact } from '../../specs/judging/rules';
import { EnvironmentError, InputError } from '../../support/errors';
import { decodeText } from '../../support/files/decode-text';
import { placeForNewFile, shownPath } from '../../support/files/find-file';
import { readBytes } from '../../support/files/read-file';
import { overwrite, writeSvg } from '../../support/files/write-file';
import { counted } from '../../support/text';
import type { DrawingUpdate } from '../results/results';
import { describeChanges } from './describe-changes';
import { mergeRecordings, mergeRewrites } from './merge-proposals';
import { describeStep, type StepObservation } from './step-observation';

const CHANGED = 'the file changed during the run. Run the update again';

const causesIn = (observations: readonly StepObservation[]): string[] => [
  ...new Set(observations.flatMap(({ rewrite }) => rewrite?.causes ?? [])),
];

function record(path: string, observations: readonly StepObservation[]): DrawingUpdate {
  const { bytes, drawing, leader } = mergeRecordings(observations, shownPath(path));
  if (!placeForNewFile(path) || observations.some(({ hash }) => hash)) throw new InputError(CHANGED);
  writeSvg(path, bytes);
  const changes = groupByArtifact(drawing.rules).map((rules) => rules.map(({ name }) => name).join(', '));
  const summary = `${counted(changes.length, 'artifact')}, at ${describeStep(leader)}`;
  const causes = leader.recording?.remarks ?? [];
  return { path: drawing.file, outcome: 'recorded', summary, causes, changes, after: bytes };
}

function rewrite(path: string, observations: readonly StepObservation[]): DrawingUpdate {
  const { bytes: before, zipped } = readBytes(path);
  const hash = hashOf(before);
  if (observations.some((each) => each.hash !== hash)) throw new InputError(CHANGED);
  const old = parseDrawing(decodeText(before), shownPath(path));
  const { bytes: after, drawing } = mergeRewrites(observations, before, old);
  // Merging takes a moment, in which an editor may have saved.
  if (!readBytes(path).bytes.equals(before)) throw new InputError(CHANGED);
  overwrite(path, zipped ? gzipSync(after) : after);
  const changes = describeChanges(old, drawing);
  const hasRenames = observations.some((each) => each.rewrite?.renames?.length);
  const newLook = observations.some((each) => each.look && each.rewrite) ? 'a new look, and ' : '';
  const summary = `${newLook}${changes.length} of ${counted(old.rules.length, 'rule')} ${hasRenames ? 'changed' : 'moved'}`;
  return { path: old.file, outcome: 'rewritten', summary, causes: causesIn(observations), changes, before, after };
}

export function refusal(path: string, observations: readonly StepObservation[], reason: string): DrawingUpdate {
  return { path: shownPath(path), outcome: 'refused', summary: reason, causes: causesIn(observations), changes: [] };
}

/** `observations` are all of that file, and at least one is a proposal. */
export function updateDrawing(path: string, observations: readonly StepObservation[]): DrawingUpdate {
  try {
    return observations.some((each) => each.rewrite) ? rewrite(path, observations) : record(path, observations);
  } catch (error) {
    if (error instanceof InputError || error instanceof EnvironmentError)
      return refusal(path, observations, error.message);
    throw error;
  }
}
