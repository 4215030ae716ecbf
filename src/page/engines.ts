// What Node, the page's script and the script that goes in ahead of the page all know of game engines.
import type { PageProbe } from '../screen/probe/probe';
import { InputError } from '../support/errors';
import { quotedList } from '../support/text';
import { describeValue } from '../support/values';

export const ENGINES = ['pixi', 'phaser', 'three'] as const;
export type Engine = (typeof ENGINES)[number];
export type EngineChoice = Engine | 'auto';

/** Under this symbol of the window. */
export const ENGINE_KEY = 'multibound.engine';

export interface EngineHook {
  readonly choice: EngineChoice;
  /** There is none until a game has drawn its first frame. */
  game(): { readonly engine: Engine; readonly probe: PageProbe } | undefined;
}

export function checkEngine(engine: unknown, place: string): void {
  if (engine === undefined || engine === 'auto' || ENGINES.some((each) => each === engine)) return;
  throw new InputError(`${place} must be one of ${quotedList(['auto', ...ENGINES])}, but is ${describeValue(engine)}`);
}
