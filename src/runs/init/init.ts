import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findConfigFile } from '../../contexts/config/load-config';
import type { Recording } from '../../screen/record/record';
import { InputError } from '../../support/errors';
import { readJson } from '../../support/files/read-file';
import { writeAtomically } from '../../support/files/write-file';
import { configFile, cucumberFile, featureFile, type Source } from './starter-files';

export interface Initialised {
  readonly written: readonly string[];
  readonly drawing: string;
  /** The project's own Cucumber config, which was left alone. */
  readonly kept?: string;
}

const CUCUMBER_CONFIGS = ['js', 'cjs', 'mjs', 'json', 'yaml', 'yml', 'ts', 'cts', 'mts'].map(
  (extension) => `cucumber.${extension}`,
);

function freeName(folder: string, stem: string, extension: string): string {
  for (let copy = 1; ; copy++) {
    const name = `${stem}${copy > 1 ? `-${copy}` : ''}${extension}`;
    if (!existsSync(join(folder, name))) return name;
  }
}

export function refuseIfInitialised(): void {
  const config = findConfigFile();
  if (config)
    throw new InputError(
      `${config} already exists, so nothing was written. To draw another page:\n  npx multibound record --url URL --out specs-svg/NAME.svg`,
    );
}

/** Writes a first test into the working directory, and overwrites nothing. */
export function initialise(source: Source, recording?: Recording, isSound = false): Initialised {
  refuseIfInitialised();
  const isModule = existsSync('package.json') && (readJson('package.json') as { type?: string }).type === 'module';
  const name = freeName('specs-svg', 'Page', '.svg');
  const starter = {
    isModule,
    ...source,
    drawing: name,
    isSound,
    testIdAttribute: recording?.testIdAttribute,
  };
  const kept = CUCUMBER_CONFIGS.find((file) => existsSync(file));
  const drawing = join('specs-svg', name);
  const files = {
    ...(recording && { [drawing]: recording.svg }),
    [join('features', freeName('features', 'layout', '.feature'))]: featureFile(starter),
    ...(!kept && { 'cucumber.js': cucumberFile(starter) }),
    'multibound.config.js': configFile(starter),
  };
  for (const [path, content] of Object.entries(files)) writeAtomically(path, content);
  return { written: Object.keys(files), drawing, kept };
}
