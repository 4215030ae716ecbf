// Not valibot: a schema is no shorter than these checks, and loading it would slow every command.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../support/errors';
import { findFile, shownPath } from '../../support/files/find-file';
import { readJson } from '../../support/files/read-file';
import { describeValue, isRecord } from '../../support/values';
import { ENCODINGS, mapPictures, setAside } from './pictures';
import { FORMAT_VERSION, type Results, type ScenarioResult, type TargetResult } from './results';

const STATUS = /^(passed|failed|undecided|not-applicable|skipped)$/;

const isScenario = (each: ScenarioResult): boolean =>
  isRecord(each) && STATUS.test(each.status) && [each.steps, each.drawings, each.slack].every(Array.isArray);
const isTarget = (each: TargetResult): boolean =>
  isRecord(each) &&
  [each.scenarios, each.problems, each.warnings, each.layers].every(Array.isArray) &&
  each.scenarios.every(isScenario);

/** Results may come from another machine, so they can name no file but a picture in their own folder. */
function pictureIn(folder: string, name: string, format: string): string | undefined {
  const file = join(folder, name);
  return name.endsWith(`.${format}`) && !name.split(/[\\/]/).includes('..') && existsSync(file) ? file : undefined;
}

/** As in a run, so that many shards' pictures are never in memory together. */
function withPicturesAsFiles(stored: TargetResult, folder: string): TargetResult {
  let isIncomplete = false;
  const target = mapPictures(stored, ({ path, file: name, svg, png }, format) => {
    const content = svg ?? png;
    if (content) return { path, file: setAside(Buffer.from(content, ENCODINGS[format]), format) };
    const file = name && pictureIn(folder, name, format);
    if (name && !file) isIncomplete = true;
    return { path, file };
  });
  if (!isIncomplete) return target;
  const warning = `Some pictures are missing from ${shownPath(folder)}. To see them, copy a shard's whole folder, not just its results.json.`;
  return { ...target, warnings: [...target.warnings, warning] };
}

export function readResults(file: string): Results {
  const found = findFile(file);
  const results = readJson(found) as Results | null;
  if (results?.formatVersion !== FORMAT_VERSION) {
    throw new InputError(
      `${file}: formatVersion is ${describeValue(results?.formatVersion)}, and this release reads ${FORMAT_VERSION}`,
    );
  }
  if (!Array.isArray(results.targets) || !results.targets.every(isTarget)) {
    throw new InputError(`${file}: not the results.json of a run`);
  }
  return { ...results, targets: results.targets.map((target) => withPicturesAsFiles(target, dirname(found))) };
}
