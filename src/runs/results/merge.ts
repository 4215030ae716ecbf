import { InputError } from '../../support/errors';
import { inFileOrder } from './matrix';
import { printableResults } from './printable-results';
import { readResults } from './read-results';
import { FORMAT_VERSION, type Results, type TargetResult } from './results';

/** A target that never got as far as reading the features has no digest, and a problem that says so. */
function isSameTarget(a: TargetResult, b: TargetResult): boolean {
  return a.name === b.name && (!a.suite || !b.suite || a.suite === b.suite);
}

function isSameRun(a: Results, b: Results): boolean {
  if (a.targets.length !== b.targets.length) return false;
  return a.targets.every((target) => b.targets.some((other) => isSameTarget(target, other)));
}

function checkShards(shards: readonly Results[], files: readonly string[]): void {
  const first = shards[0]!;
  const total = first.shard?.total ?? 1;
  const fileOf = new Map<number, string>();
  shards.forEach((results, position) => {
    const { index, total: ownTotal } = results.shard ?? { index: 1, total: 1 };
    const file = files[position]!;
    if (ownTotal !== total || !isSameRun(first, results)) {
      throw new InputError(
        `${file} is not from the same run as ${files[0]}: their shard counts, targets, features or tags differ`,
      );
    }
    if (fileOf.has(index)) throw new InputError(`${file} and ${fileOf.get(index)} are both shard ${index}/${total}`);
    fileOf.set(index, file);
  });
  const missing = Array.from({ length: total }, (_, index) => index + 1).filter((index) => !fileOf.has(index));
  if (missing.length > 0) {
    throw new InputError(`Missing shard ${missing.map((index) => `${index}/${total}`).join(', ')}`);
  }
}

/** Refuses unless the files are all the shards of one run, each exactly once. */
export function mergeResults(files: readonly string[]): Results {
  const shards = files.map(readResults);
  checkShards(shards, files);
  const targets = shards[0]!.targets.map((target) => {
    const parts = shards.map((results) => results.targets.find(({ name }) => name === target.name)!);
    return {
      ...target,
      scenarios: parts.flatMap(({ scenarios }) => scenarios).sort(inFileOrder),
      problems: parts.flatMap(({ problems }) => problems),
      warnings: [...new Set(parts.flatMap(({ warnings }) => warnings))],
    };
  });
  return printableResults({ formatVersion: FORMAT_VERSION, targets });
}
