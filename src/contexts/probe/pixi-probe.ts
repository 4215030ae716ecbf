import { compose, IDENTITY, type Matrix } from '../../geometry/matrix';
import type { Point, Size } from '../../geometry/vector';
import { snapshotOfStages } from '../../page/in-page/engines/pixi/pixi';
import { matrixFrom, type PixiObject } from '../../page/in-page/engines/pixi/types';
import type { Probe } from '../../screen/probe/probe';

export interface PixiGame extends Omit<Probe, 'snapshot' | 'resize'> {
  /** The root container. No renderer is needed. */
  readonly stage: object;
  readonly viewport: Size;
  /** Lays the game out at another size. */
  resize?(viewport: Size): unknown;
  /** Sends a pointer's events into the stage: `new EventBoundary(stage)`. It takes `import 'pixi.js/events'`. */
  readonly events?: object;
}

type PixiEvent = Record<'global' | 'screen' | 'client', Point>;

interface EventBoundary {
  createPointerEvent(from: object, type: string, target: object): PixiEvent;
  mapEvent(event: object): void;
}

/** A stage that is never rendered has no world transforms, and hit tests need them. */
function updateTransforms(object: PixiObject, outer: Matrix): void {
  object.updateLocalTransform();
  const { a, b, c, d, e, f } = compose(outer, matrixFrom(object.localTransform));
  const { worldTransform, relativeGroupTransform } = object as unknown as Record<string, object>;
  for (const matrix of [relativeGroupTransform, worldTransform]) Object.assign(matrix!, { a, b, c, d, tx: e, ty: f });
  for (const child of object.children) updateTransforms(child, { a, b, c, d, e, f });
}

/** A probe for a PixiJS 8 stage that runs with no browser. */
export function pixiProbe({ stage, viewport, resize, events, ...rest }: PixiGame): Probe {
  const root = stage as PixiObject;
  const boundary = events as EventBoundary | undefined;
  const pointer: Probe['pointer'] = ({ type, x, y }) => {
    updateTransforms(root, IDENTITY);
    const at = { x, y };
    // The boundary ignores an event that is not of PixiJS's own class, so it is asked to make one.
    const event = boundary!.createPointerEvent({ page: at, layer: at }, `pointer${type}`, root);
    const state = { pointerId: 1, pointerType: 'mouse', isPrimary: true, button: 0, buttons: Number(type === 'down') };
    for (const place of [event.global, event.screen, event.client]) Object.assign(place, at);
    boundary!.mapEvent(Object.assign(event, state, { nativeEvent: { type: `pointer${type}`, ...state } }));
  };
  return {
    snapshot: () => snapshotOfStages([root], viewport),
    resize: resize && ((size) => resize((viewport = size))),
    pointer: boundary && pointer,
    ...rest,
  };
}
