import type { Rectangle, Size } from '../../geometry/vector';
import { snapshotOfGame } from '../../page/in-page/engines/phaser/game-reader';
import type { PhaserCamera, PhaserGame, PhaserObject } from '../../page/in-page/engines/phaser/types';
import type { Probe } from '../../screen/probe/probe';
import { InputError } from '../../support/errors';

/** In milliseconds. */
const FRAME = 1000 / 60;
/** Phaser tells keys by `keyCode`. That of a letter or a digit is its character's. */
const KEY_CODES: Readonly<Record<string, number>> = {
  ...{ Backspace: 8, Tab: 9, Enter: 13, Shift: 16, Control: 17, Alt: 18, Escape: 27, Space: 32, Delete: 46 },
  ...{ PageUp: 33, PageDown: 34, End: 35, Home: 36, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40 },
};

interface HeadlessGame extends PhaserGame {
  readonly isRunning: boolean;
  readonly renderer: unknown;
  readonly loop: { smoothStep: boolean; lastTime: number; delta: number; sleep(): void; step(time: number): void };
  readonly scale: { readonly parent: Element | null; getParentBounds(): boolean; refresh(): void };
  readonly scene: PhaserGame['scene'] & { render(renderer: object): void };
  destroy(removeCanvas: boolean): void;
}

type ListingCamera = PhaserCamera & { addToRenderList(object: PhaserObject): void };

function listRendered(objects: readonly PhaserObject[], camera: ListingCamera): void {
  for (const object of objects.filter((each) => each.willRender(camera))) {
    camera.addToRenderList(object);
    (object as { depthSort?(): void }).depthSort?.();
    listRendered(object.list ?? [], camera);
  }
}

/** Phaser sorts by depth, moves a camera that follows, and ranks what takes a tap only while it renders. */
const BLIND_RENDERER = {
  render: (_: unknown, objects: PhaserObject[], camera: ListingCamera) => listRendered(objects, camera),
};

function step(game: HeadlessGame, milliseconds: number): void {
  // Tweens go by the system's clock, and would ignore the time that a step lets pass.
  for (const { sys } of game.scene.scenes)
    Object.assign((sys as { tweens?: object }).tweens ?? {}, { getDelta: () => game.loop.delta });
  game.loop.step(game.loop.lastTime + milliseconds);
}

/** Where Phaser's scale mode has put the canvas. */
function placeOf({ style, width, height }: HTMLCanvasElement): Rectangle {
  return {
    x: parseFloat(style.marginLeft) || 0,
    y: parseFloat(style.marginTop) || 0,
    width: parseFloat(style.width) || width,
    height: parseFloat(style.height) || height,
  };
}

/** jsdom lays nothing out, so the scale manager is told that the canvas's parent fills the viewport. */
function layOut({ canvas, scale }: HeadlessGame, viewport: Size): void {
  const measuring = (place: () => Rectangle): object => ({
    getBoundingClientRect: () => ({ ...place(), left: place().x, top: place().y }),
  });
  Object.assign(
    canvas,
    measuring(() => placeOf(canvas)),
  );
  Object.assign(
    scale.parent ?? {},
    measuring(() => ({ x: 0, y: 0, ...viewport })),
  );
  scale.getParentBounds();
  scale.refresh();
}

function keyCodeOf(key: string): number {
  const code = /^[a-z\d ]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : KEY_CODES[key];
  if (code) return code;
  throw new InputError(
    `phaserProbe() presses letters, digits and ${Object.keys(KEY_CODES).join(', ')}, but not "${key}".`,
  );
}

/** A probe for a Phaser game that runs in Node, on jsdom. It takes over the game's clock, and destroys the game at the end. */
export async function phaserProbe(phaserGame: object, viewport?: Size): Promise<Probe> {
  const game = phaserGame as HeadlessGame;
  if (!('loop' in game && 'scene' in game)) throw new InputError('phaserProbe() takes a Phaser.Game.');
  if (!game.isRunning) await new Promise<void>((resolve) => game.events.once('ready', resolve));
  const { canvas, loop } = game;
  const view = canvas.ownerDocument.defaultView!;
  let size = viewport ?? { width: canvas.width, height: canvas.height };
  let [isPaused, buttons, frame] = [false, 0, 0];
  let crash: { readonly error: unknown } | undefined;

  loop.sleep();
  loop.smoothStep = false;
  game.events.on('postrender', () => frame++);
  if (!game.renderer) game.events.on('prerender', () => game.scene.render(BLIND_RENDERER));
  layOut(game, size);
  step(game, 0);
  const timer = setInterval(() => {
    try {
      if (!crash) step(game, isPaused ? 0 : FRAME);
    } catch (error) {
      // Thrown from a timer, it would end the whole run.
      crash = { error };
    }
  }, FRAME).unref();

  return {
    snapshot() {
      if (crash) throw crash.error;
      const { x: e, y: f, width, height } = placeOf(canvas);
      const toScreen = { a: width / canvas.width, b: 0, c: 0, d: height / canvas.height, e, f };
      const { nodes: children } = snapshotOfGame(game, toScreen);
      const shape = { x: e, y: f, width, height };
      return { viewport: size, frame, nodes: [{ shape, group: true, clips: true, children }] };
    },
    resize(next) {
      layOut(game, (size = next));
      step(game, 0);
    },
    pointer({ type, x, y }) {
      if (type !== 'move') buttons = Number(type === 'down');
      const event = new view.MouseEvent(`mouse${type}`, { bubbles: true, cancelable: true, buttons });
      canvas.dispatchEvent(Object.defineProperties(event, { pageX: { value: x }, pageY: { value: y } }));
    },
    key: ({ type, key }) => view.dispatchEvent(new view.KeyboardEvent(`key${type}`, { key, keyCode: keyCodeOf(key) })),
    time(change) {
      if ('paused' in change) isPaused = change.paused;
      else for (let left = change.advance; left > 0; left -= FRAME) step(game, Math.min(left, FRAME));
    },
    close() {
      clearInterval(timer);
      // Phaser destroys a game at its next step.
      game.destroy(true);
      step(game, 0);
    },
  };
}
