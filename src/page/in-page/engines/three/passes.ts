// What a renderer has drawn on its canvas. One frame may be many calls of `render`, into many targets.
import { edgesFrom, intersection, overhangOf, rectangleFrom } from '../../../../geometry/edges';
import type { Rectangle } from '../../../../geometry/vector';
import { partOf } from '../shapes';
import { coversViewport, inputsOf } from './effects';
import { blends } from './materials';
import type { Elements, ThreeArea, ThreeCamera, ThreeMaterial, ThreeObject, ThreePlane, ThreeRenderer } from './types';

/** One scene through one camera. */
export interface Pass {
  readonly scene: ThreeObject;
  readonly camera: ThreeCamera;
  /** Copies, since a game may move one camera between passes. */
  readonly view: Elements;
  readonly projection: Elements;
  readonly layers: number;
  readonly planes: readonly ThreePlane[];
  readonly clipsLocally: boolean;
  /** The objects that were drawn. Those with the same `depthBuffer` had no clearing of it between them. */
  readonly drawn: Map<ThreeObject, { readonly order: number; readonly depthBuffer: number }>;
}

/** Its areas are in shares of the target, with y down. With no pass, it is an area that was cleared. */
export interface Layer {
  readonly pass?: Pass;
  readonly viewport: Rectangle;
  readonly clip: Rectangle;
}

interface Surface {
  layers: readonly Layer[];
  depthBuffer: number;
}

const WHOLE: Rectangle = { x: 0, y: 0, width: 1, height: 1 };
/** A target that is never cleared must not grow for ever. */
const MOST_LAYERS = 64;
const AS_IT_IS = { copy: (area: ThreeArea): ThreeArea => area };

const liesIn = (inner: Rectangle, outer: Rectangle): boolean => overhangOf(edgesFrom(inner), edgesFrom(outer)) < 1e-3;

const repeats = (a: Layer, b: Layer): boolean =>
  a.pass?.scene === b.pass?.scene &&
  a.pass?.camera === b.pass?.camera &&
  a.pass?.layers === b.pass?.layers &&
  liesIn(a.clip, b.clip) &&
  liesIn(b.clip, a.clip);

export class PassLog {
  /** By a target's texture, or by the canvas. */
  private readonly surfaces = new WeakMap<object, Surface>();
  /** A mirror draws on its own target in the middle of the canvas's pass, so several may be under way. */
  private readonly open = new Map<Surface, Pass>();
  private depthBuffers = 0;
  private frameTime: unknown;

  constructor(private readonly renderer: ThreeRenderer) {}

  get onCanvas(): readonly Layer[] {
    return this.surfaces.get(this.renderer.domElement)?.layers ?? [];
  }

  noteClear(colour: boolean, depth: boolean): void {
    const surface = this.surface();
    if (depth) surface.depthBuffer = ++this.depthBuffers;
    if (colour) this.wipe(surface, this.areas().scissor);
  }

  noteDraw(scene: ThreeObject, camera: ThreeCamera, object: ThreeObject, material: ThreeMaterial): void {
    // Such a pass draws depths or normals for an effect.
    if (scene.overrideMaterial && this.renderer.getRenderTarget()) return;
    if (this.noteEffect(camera, object, material)) return;
    const surface = this.surface();
    const open = this.open.get(surface);
    const { drawn } = open?.scene === scene && open.camera === camera ? open : this.begin(scene, camera);
    if (!drawn.has(object)) drawn.set(object, { order: drawn.size, depthBuffer: surface.depthBuffer });
  }

  /** A scene of which nothing was drawn still gets a pass, so that a message can say why. */
  noteEnd(scene: ThreeObject, camera: ThreeCamera): void {
    const isEmpty = !this.surface().layers.some(({ pass }) => pass?.scene === scene);
    if (isEmpty && scene.children.length > 0 && !scene.overrideMaterial) this.begin(scene, camera);
    for (const [surface, pass] of this.open)
      if (surface === this.surface() || pass.camera === camera) this.open.delete(surface);
  }

  /** A quad over the viewport that shows a target stands for what was drawn on that target. */
  private noteEffect(camera: ThreeCamera, object: ThreeObject, material: ThreeMaterial): boolean {
    const shown = inputsOf(object, material)
      .map((texture) => this.surfaces.get(texture)?.layers ?? [])
      .find((layers) => layers.some(({ pass }) => pass?.drawn.size));
    if (!shown || !coversViewport(object, material, camera)) return false;
    const [surface, { viewport, clip }] = [this.surface(), this.areas()];
    if (!blends(material)) this.wipe(surface, clip);
    for (const layer of shown) {
      const within = rectangleFrom(intersection(edgesFrom(partOf(viewport, layer.clip)), edgesFrom(clip)));
      const moved = { pass: layer.pass, viewport: partOf(viewport, layer.viewport), clip: within };
      // A glow adds a picture to itself.
      if (!surface.layers.some((each) => each.pass === moved.pass && repeats(each, moved))) this.add(surface, moved);
    }
    return true;
  }

  private begin(scene: ThreeObject, camera: ThreeCamera): Pass {
    const [surface, { viewport, clip }] = [this.surface(), this.areas()];
    const pass: Pass = {
      scene,
      camera,
      view: Array.from(camera.matrixWorldInverse.elements),
      projection: Array.from(camera.projectionMatrix.elements),
      layers: camera.layers.mask,
      planes: [...this.renderer.clippingPlanes],
      clipsLocally: this.renderer.localClippingEnabled,
      drawn: new Map(),
    };
    this.add(surface, { pass, viewport, clip });
    this.open.set(surface, pass);
    return pass;
  }

  private add(surface: Surface, layer: Layer): void {
    surface.layers = [...surface.layers.filter((each) => !repeats(each, layer)), layer].slice(-MOST_LAYERS);
  }

  private wipe(surface: Surface, area: Rectangle): void {
    this.open.delete(surface);
    surface.layers = surface.layers.filter(({ clip }) => !liesIn(clip, area));
    if (surface.layers.length > 0) this.add(surface, { viewport: area, clip: area });
  }

  private surface(): Surface {
    const { renderer } = this;
    const target = renderer.getRenderTarget();
    const key = target?.texture ?? renderer.domElement;
    if (!target && this.frameTime !== document.timeline.currentTime) {
      this.frameTime = document.timeline.currentTime;
      // The browser clears a canvas once it has shown it.
      if (!renderer.getContextAttributes()?.preserveDrawingBuffer) this.surfaces.delete(key);
    }
    if (!this.surfaces.has(key)) this.surfaces.set(key, { layers: [], depthBuffer: ++this.depthBuffers });
    return this.surfaces.get(key)!;
  }

  private areas(): Record<'viewport' | 'scissor' | 'clip', Rectangle> {
    const { renderer } = this;
    const target = renderer.getRenderTarget();
    const { width, height } = target ?? renderer.domElement;
    const inShares = ({ x, y, z, w }: ThreeArea, scale = 1): Rectangle => ({
      x: (x * scale) / width,
      y: 1 - ((y + w) * scale) / height,
      width: (z * scale) / width,
      height: (w * scale) / height,
    });
    const viewport = inShares(renderer.getCurrentViewport(AS_IT_IS));
    let scissor = WHOLE;
    if (target?.scissorTest) scissor = inShares(target.scissor);
    if (!target && renderer.getScissorTest())
      scissor = inShares(renderer.getScissor(AS_IT_IS), renderer.getPixelRatio());
    return { viewport, scissor, clip: rectangleFrom([viewport, scissor, WHOLE].map(edgesFrom).reduce(intersection)) };
  }
}
