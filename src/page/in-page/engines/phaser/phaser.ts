import { isRecord } from '../../../../support/values';
import type { EngineAdapter, RunningGame } from '../adapter';
import { snapshotOfGame } from './game-reader';
import type { PhaserGame } from './types';

const GAME_FIELDS = ['isBooted', 'loop', 'scene', 'config', 'events'];

/** By its own fields, so that no getter runs. */
function isGame(value: unknown): value is PhaserGame {
  try {
    return isRecord(value) && GAME_FIELDS.every((field) => Object.hasOwn(value, field));
  } catch {
    // It is a window of another origin, or a revoked proxy.
    return false;
  }
}

function watchGame(game: PhaserGame, onFrame: (game: RunningGame) => void): void {
  const running: RunningGame = {
    get canvas() {
      return game.canvas ?? undefined;
    },
    read: () => snapshotOfGame(game),
  };
  game.events.on('postrender', () => onFrame(running));
}

export const phaser: EngineAdapter = {
  name: 'phaser',
  // No global holds the game, and Phaser has no hook. But a game's constructor ends with `this.boot.bind(this)`.
  watch(onFrame) {
    const original = Reflect.get(Function.prototype, 'bind');
    const seen = new WeakSet<object>();
    // A game that is destroyed may be made anew, as React's strict mode does.
    const arm = (): void => {
      if (Function.prototype.bind === original) Function.prototype.bind = spy;
    };
    const spy = new Proxy(original, {
      apply(bind, target: unknown, args: unknown[]): unknown {
        const [game] = args;
        if (isGame(game) && !seen.has(game)) {
          seen.add(game);
          watchGame(game, onFrame);
          // Not at once, so that a second game which is made in the same breath is found too.
          game.events.once('prestep', disarm);
          game.events.once('destroy', arm);
        }
        return Reflect.apply(bind, target, args);
      },
    });
    const disarm = (): void => {
      if (Function.prototype.bind === spy) Function.prototype.bind = original;
    };
    arm();
  },
};
