// Phaser works out its matrices while it renders, in scratch objects, so they are worked out again here.
import { compose, translation, type Matrix } from '../../../../geometry/matrix';
import type { PhaserCamera, PhaserObject } from './types';

function transform(e: number, f: number, angle: number, across: number, down: number): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { a: cos * across, b: sin * across, c: -sin * down, d: cos * down, e, f };
}

/** A camera, and the containers that lead from it to an object. */
export class View {
  private constructor(
    readonly camera: PhaserCamera,
    /** From the canvas's pixels to the snapshot's. */
    readonly toScreen: Matrix,
    private readonly lens: Matrix,
    private readonly world = translation(0, 0),
    private readonly scroll = { x: camera.scrollX, y: camera.scrollY },
  ) {}

  static through(camera: PhaserCamera, toScreen: Matrix): View {
    const [x, y] = [camera.width * camera.originX, camera.height * camera.originY];
    const turned = transform(camera.x + x, camera.y + y, camera.rotation, camera.zoomX, camera.zoomY);
    return new View(camera, toScreen, compose(toScreen, turned, translation(-x, -y)));
  }

  /** A child's scroll factor is multiplied by its container's. */
  into(object: PhaserObject): View {
    const { x = 0, y = 0, rotation = 0, scaleX = 1, scaleY = 1, scrollFactorX = 1, scrollFactorY = 1 } = object;
    const world = compose(this.world, transform(x, y, rotation, scaleX, scaleY));
    const scroll = { x: this.scroll.x * scrollFactorX, y: this.scroll.y * scrollFactorY };
    return new View(this.camera, this.toScreen, this.lens, world, scroll);
  }

  /** From the last object's own coordinates to the snapshot's. */
  get matrix(): Matrix {
    return compose(this.lens, translation(-this.scroll.x, -this.scroll.y), this.world);
  }
}
