import { readFileSync } from 'node:fs';
import { InputError } from '../support/errors';
import { builtFile } from '../support/files/built-file';
import type { EngineChoice } from './engines';
import type { PageDriver } from './page-driver';

const sources = new Map<string, string>();

/** An expression that runs `install` of one of the scripts that go in ahead of a page. */
export function callTo(script: 'engine-hook.js' | 'clock.js', argument: unknown): string {
  if (!sources.has(script)) sources.set(script, readFileSync(builtFile(script), 'utf8'));
  return `(() => {${sources.get(script)}\nmultibound.install(${JSON.stringify(argument)}); return '';})()`;
}

export async function findGames(driver: PageDriver, engine: EngineChoice): Promise<void> {
  if (!driver.addInitScript)
    throw new InputError(
      '"engine" needs a script to run ahead of the page, which this browser\'s driver cannot do. Use Chromium or Firefox, or give the game a probe.',
    );
  await driver.addInitScript(callTo('engine-hook.js', engine));
}
