// The entry of dist/engine-hook.js, which goes in ahead of the page and finds the game in it.
import type { PageProbe, Snapshot } from '../../../screen/probe/probe';
import { ENGINE_KEY, type Engine, type EngineChoice, type EngineHook } from '../../engines';
import { realTime } from '../dom/real-time';
import type { EngineAdapter, RunningGame } from './adapter';
import { phaser } from './phaser/phaser';
import { pixi } from './pixi/pixi';
import { three } from './three/three';

const ADAPTERS: readonly EngineAdapter[] = [pixi, phaser, three];
/** In milliseconds. A game that has drawn nothing for this long draws only on demand, or is paused. */
const IDLE = 100;

/** A game's objects may change after its last frame, and a person still sees that frame. */
class WatchedGame {
  private lastFrame?: Snapshot;
  private timer?: number;

  constructor(
    readonly engine: Engine,
    private readonly game: RunningGame,
  ) {}

  get area(): number {
    const { canvas } = this.game;
    return canvas?.isConnected ? 1 + canvas.clientWidth * canvas.clientHeight : 0;
  }

  get probe(): PageProbe {
    return { element: this.game.canvas, snapshot: () => this.lastFrame ?? this.game.read() };
  }

  noteFrame(): void {
    this.lastFrame = undefined;
    realTime().clearTimeout(this.timer);
    this.timer = realTime().setTimeout(() => this.keepFrame(), IDLE);
  }

  private keepFrame(): void {
    try {
      this.lastFrame = this.game.read();
    } catch {
      // The next step reads it again, and reports why it cannot.
    }
  }
}

export function install(choice: EngineChoice): void {
  const games = new Map<RunningGame, WatchedGame>();
  for (const adapter of ADAPTERS.filter(({ name }) => choice === 'auto' || choice === name)) {
    adapter.watch((game) => {
      if (!games.has(game)) games.set(game, new WatchedGame(adapter.name, game));
      games.get(game)!.noteFrame();
    });
  }
  const largest = (): WatchedGame | undefined =>
    [...games.values()].filter(({ area }) => area > 0).sort((a, b) => b.area - a.area)[0];
  Object.defineProperty(window, Symbol.for(ENGINE_KEY), {
    value: { choice, game: largest } satisfies EngineHook,
    configurable: true,
  });
}
