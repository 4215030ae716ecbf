// An adapter turns what a game engine has rendered into a snapshot. To add one, list it in hook.ts and in `ENGINES`.
import type { Snapshot } from '../../../screen/probe/probe';
import type { Engine } from '../../engines';

/** A game whose engine has started. */
export interface RunningGame {
  /** What it draws on. A game that runs in Node has none. */
  readonly canvas?: HTMLCanvasElement;
  /** Changes nothing that the game can notice. Throws for a version that the adapter does not know. */
  read(): Snapshot;
}

export interface EngineAdapter {
  readonly name: Engine;
  /** Runs ahead of the page's own scripts. `onFrame` is to be called after each frame that a game has drawn. */
  watch(onFrame: (game: RunningGame) => void): void;
}

export function checkVersion(engine: string, version: string, known: RegExp, knownInWords: string): void {
  if (known.test(version)) return;
  throw new Error(
    `The game runs on ${engine} ${version}, and Multibound knows only ${knownInWords}. Give the game a probe.`,
  );
}
