import { isRecord } from '../../../../support/values';
import { checkVersion, type EngineAdapter, type RunningGame } from '../adapter';
import { PassLog } from './passes';
import { snapshotOfLayers } from './scene-reader';
import type { ThreeRenderer } from './types';

const KNOWN = /^r1[6-9]\d(?!\d)/;

type Watched = 'render' | 'clear' | 'renderBufferDirect';

function watchRenderer(renderer: ThreeRenderer, version: string, onFrame: (game: RunningGame) => void): void {
  const log = new PassLog(renderer);
  let failure: unknown;
  const game: RunningGame = {
    canvas: renderer.domElement,
    read() {
      checkVersion('three.js', version, KNOWN, 'r160 to r199');
      checkVersion('three.js', renderer.isWebGLRenderer ? 'WebGL' : 'with WebGPURenderer', /^WebGL/, 'WebGLRenderer');
      if (failure)
        throw new Error('Multibound cannot follow what three.js draws. Give the game a probe', { cause: failure });
      const [{ width, height }, ratio] = [renderer.domElement, renderer.getPixelRatio()];
      return snapshotOfLayers(log.onCanvas, { width: width / ratio, height: height / ratio });
    },
  };

  function after<Name extends Watched>(name: Name, note: (...args: Parameters<ThreeRenderer[Name]>) => void): void {
    const original = renderer[name] as (...args: unknown[]) => unknown;
    renderer[name] = function (this: unknown, ...args: Parameters<ThreeRenderer[Name]>): unknown {
      const result = original.apply(this, args);
      try {
        note(...args);
      } catch (error) {
        // A fault of ours must not reach the game. The next step reports it.
        failure = error;
      }
      return result;
    } as ThreeRenderer[Name];
  }

  if (!KNOWN.test(version) || !renderer.isWebGLRenderer) return after('render', () => onFrame(game));
  after('clear', (colour = true, depth = true) => log.noteClear(colour, depth));
  after('renderBufferDirect', (camera, scene, _, material, object) => {
    if (scene) log.noteDraw(scene, camera, object, material);
  });
  after('render', (scene, camera) => {
    if (camera?.projectionMatrix) log.noteEnd(scene, camera);
    if (!renderer.getRenderTarget()) onFrame(game);
  });
}

export const three: EngineAdapter = {
  name: 'three',
  watch(onFrame) {
    // three.js tells its developer tools of its version and of each renderer, in a production build too.
    const value = (window as { __THREE_DEVTOOLS__?: EventTarget }).__THREE_DEVTOOLS__ ?? new EventTarget();
    let version = 'of an unknown version';
    value.addEventListener('register', (event) => {
      version = `r${(event as CustomEvent<{ revision: string }>).detail.revision}`;
    });
    value.addEventListener('observe', (event) => {
      const { detail } = event as CustomEvent<unknown>;
      if (isRecord(detail) && detail.domElement && typeof detail.render === 'function')
        watchRenderer(detail as unknown as ThreeRenderer, version, onFrame);
    });
    Object.defineProperty(window, '__THREE_DEVTOOLS__', { value, writable: true, configurable: true });
  },
};
