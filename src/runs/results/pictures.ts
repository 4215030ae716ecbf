// Results refer to their pictures by file. A few hundred screenshots would not fit in memory.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../support/processes/register-cleanup';
import type { FailedAttempt, Picture, TargetResult } from './results';

export type PictureFormat = 'svg' | 'png';

/** How results.json holds each format's bytes. */
export const ENCODINGS = { svg: 'utf8', png: 'base64' } as const;

let folder: string | undefined;
let count = 0;

/** For a picture that came as bytes. Returns a file that lasts as long as this process. */
export function setAside(bytes: Uint8Array, format: PictureFormat): string {
  folder ??= temporaryFolder().path;
  const file = join(folder, `${++count}.${format}`);
  writeFileSync(file, bytes);
  return file;
}

export function mapPictures(
  target: TargetResult,
  change: (picture: Picture, format: PictureFormat) => Picture,
): TargetResult {
  const changed = <Attempt extends FailedAttempt>(attempt: Attempt): Attempt => ({
    ...attempt,
    drawings: attempt.drawings.map((picture) => change(picture, 'svg')),
    screenshots: attempt.screenshots?.map((picture) => change(picture, 'png')),
  });
  const scenarios = target.scenarios.map((scenario) => ({
    ...changed(scenario),
    earlierFailures: scenario.earlierFailures?.map(changed),
  }));
  return { ...target, scenarios };
}
