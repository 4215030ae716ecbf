import type { Keyboard, Pointer } from '../../../page/page-driver';
import { needsShift, type NamedKey } from '../../../screen/keys';
import type { Point } from '../../../geometry/vector';
import type { DevTools } from './protocol';
import { isTabClosed, type Session } from './session';

/** Plays the actions of one input source. They are the same in classic WebDriver and in BiDi. */
export type Perform = (source: object) => Promise<void>;

/** The code points that the WebDriver standard gives the keys. */
const KEY_CODES: Record<NamedKey, string> = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  Space: '\ue00d',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Insert: '\ue016',
  Delete: '\ue017',
  F1: '\ue031',
  F2: '\ue032',
  F3: '\ue033',
  F4: '\ue034',
  F5: '\ue035',
  F6: '\ue036',
  F7: '\ue037',
  F8: '\ue038',
  F9: '\ue039',
  F10: '\ue03a',
  F11: '\ue03b',
  F12: '\ue03c',
  Meta: '\ue03d',
};

const DOWN = { type: 'pointerDown', button: 0 };
const UP = { type: 'pointerUp', button: 0 };
/** A few frames, and well short of a long press. */
const HOLD = { type: 'pause', duration: 50 };

const moveTo = ({ x, y }: Point): object => ({
  type: 'pointerMove',
  origin: 'viewport',
  x: Math.floor(x),
  y: Math.floor(y),
  duration: 0,
});

/** The input may close its own tab, which the next look at the page will find. */
export function performerOf(session: Session): Perform {
  return (source) =>
    session
      .send((driver) => driver.performActions([source]))
      .catch((error: unknown) => {
        if (!isTabClosed(error)) throw error;
      });
}

function point(perform: Perform, pointerType: 'mouse' | 'touch', actions: object[]): Promise<void> {
  return perform({ type: 'pointer', id: pointerType, parameters: { pointerType }, actions });
}

/** In one command, since drivers lift a finger between two. */
export function touchAlong(
  perform: Perform,
  [first, ...rest]: readonly Point[],
  duration = HOLD.duration,
): Promise<void> {
  return point(perform, 'touch', [
    moveTo(first!),
    DOWN,
    { ...HOLD, duration },
    ...rest.flatMap((next) => [moveTo(next), HOLD]),
    UP,
  ]);
}

function tapTwice(perform: Perform, pointerType: 'mouse' | 'touch', at: Point): Promise<void> {
  return point(perform, pointerType, [moveTo(at), DOWN, UP, ...(pointerType === 'touch' ? [HOLD] : []), DOWN, UP]);
}

function mouseOf(perform: Perform, devTools?: DevTools): Pointer {
  return {
    dragsNatively: !!devTools,
    moveTo: (to) => point(perform, 'mouse', [moveTo(to)]),
    doubleTap: (at) => tapTwice(perform, 'mouse', at),
    rightClick: (at) => point(perform, 'mouse', [moveTo(at), { ...DOWN, button: 2 }, HOLD, { ...UP, button: 2 }]),
    async leavePage() {
      // The standard keeps the pointer inside the viewport, where a corner is the best that can be done.
      if (!devTools) return point(perform, 'mouse', [moveTo({ x: 0, y: 0 })]);
      await devTools('Input.dispatchMouseEvent', { type: 'mouseMoved', x: -1, y: -1 });
    },
    async press([first, ...rest], hold, options) {
      // Chromium's driver forgets a native drag between two commands.
      if (rest.length > 0)
        return point(perform, 'mouse', [
          moveTo(first!),
          DOWN,
          { ...HOLD, duration: options?.duration ?? 0 },
          ...rest.flatMap((next) => [HOLD, moveTo(next)]),
          HOLD,
          UP,
        ]);
      await point(perform, 'mouse', [moveTo(first!), DOWN]);
      await hold();
      await point(perform, 'mouse', [UP]);
    },
  };
}

export function pointerOf(type: 'mouse' | 'touch', perform: Perform, devTools?: DevTools): Pointer {
  if (type === 'mouse') return mouseOf(perform, devTools);
  return {
    press: (path, _, options) => touchAlong(perform, path, options?.duration),
    doubleTap: (at) => tapTwice(perform, 'touch', at),
  };
}

/**
 * A dialog ends the command that opens it, so no command holds anything that comes after a key going down.
 * `addsShift` is for a driver that does not hold Shift for a capital by itself.
 */
export function keyboardOf(perform: Perform, { addsShift = false } = {}): Keyboard {
  const codeOf = (key: string): string => (key === '\n' ? KEY_CODES.Enter : (KEY_CODES[key as NamedKey] ?? key));
  const down = (key: string): object => ({ type: 'keyDown', value: codeOf(key) });
  const up = (key: string): object => ({ type: 'keyUp', value: codeOf(key) });
  const send = (actions: object[]): Promise<void> => perform({ type: 'key', id: 'keyboard', actions });
  return {
    async press(keys, hold) {
      await send(keys.map(down));
      await hold?.();
      await send(keys.toReversed().map(up));
    },
    async type(text) {
      let release: object[] = [];
      for (const character of text) {
        const keys = addsShift && needsShift(character) ? ['Shift', character] : [character];
        await send([...release, ...keys.map(down)]);
        release = keys.toReversed().map(up);
      }
      await send(release);
    },
  };
}
