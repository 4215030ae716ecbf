import { compose, IDENTITY, type Matrix } from '../../geometry/matrix';
import type { Size } from '../../geometry/vector';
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

interface EventBoundary {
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
    const event = {
      type: `pointer${type}`,
      pointerId: 1,
      pointerType: 'mouse',
      isPrimary: true,
      button: 0,
      buttons: Number(type === 'down'),
    };
    const places = { global: at, screen: at, client: at, movement: { x: 0, y: 0 }, page: at, layer: at, offset: at };
    boundary!.mapEvent({ ...event, ...places, nativeEvent: event, originalEvent: undefined });
  };
  return {
    snapshot: () => snapshotOfStages([root], viewport),
    resize: resize && ((size) => resize((viewport = size))),
    pointer: boundary && pointer,
    ...rest,
  };
}
