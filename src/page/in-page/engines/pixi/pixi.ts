import type { Size } from '../../../../geometry/vector';
import type { Snapshot } from '../../../../screen/probe/probe';
import { checkVersion, type EngineAdapter, type RunningGame } from '../adapter';
import { StageReader } from './stage-reader';
import type { PixiObject, PixiRenderer } from './types';

interface RenderOptions {
  readonly container: PixiObject;
  readonly target: unknown;
  readonly clear?: unknown;
}

export function snapshotOfStages(stages: readonly PixiObject[], { width, height }: Size): Snapshot {
  return { viewport: { width, height }, nodes: stages.map((stage) => new StageReader().read(stage)) };
}

function watchRenderer(renderer: PixiRenderer, version: string, onFrame: (game: RunningGame) => void): void {
  // A game may draw several stages over each other, and clear the screen only for the first.
  let stages: PixiObject[] = [];
  const game: RunningGame = {
    get canvas() {
      return renderer.view ? renderer.canvas : undefined;
    },
    read() {
      checkVersion('PixiJS', version, /^8\./, 'version 8');
      return snapshotOfStages(stages, renderer.screen);
    },
  };
  renderer.runners.postrender.add({
    postrender({ container, target, clear }: RenderOptions) {
      if (target !== renderer.view.renderTarget) return;
      stages = clear ? [container] : [...stages.filter((each) => each !== container), container];
      onFrame(game);
    },
  });
}

export const pixi: EngineAdapter = {
  name: 'pixi',
  watch(onFrame) {
    // PixiJS calls this for its developer tools, in a production build too.
    const value = (renderer: PixiRenderer, version: string): void => watchRenderer(renderer, version, onFrame);
    Object.defineProperty(window, '__PIXI_RENDERER_INIT__', { value, writable: true, configurable: true });
  },
};
