import type { Matrix } from '../../../../geometry/matrix';
import { type Parallelogram } from '../../../../geometry/parallelogram';
import type { ProbeNode } from '../../../../screen/probe/probe';
import { isRecord } from '../../../../support/values';
import { FieldNames, namesFrom } from '../naming';
import { masked, placed, shapeAround, whyCutOut, withinParts, type Mask } from '../shapes';
import { alphaOfCorners } from './graphics';
import { hasEffects, masksOf } from './masks';
import { hitAreaOf, paintOf, pictureOf } from './paint';
import type { PhaserMaskable, PhaserObject, PhaserScene } from './types';
import type { View } from './view';

const ENGINE_FIELDS = /^(list|parentContainer|displayList|scene)$/;
/** The first is HTML, which is found as such. The others draw nothing of their own. */
const UNPAINTED = /^(DOMElement|Stencil|StencilReference|CaptureFrame)$/;

const isGameObject = (value: unknown): boolean => isRecord(value) && 'renderFlags' in value && 'cameraFilter' in value;

/** What an object takes over from its camera and containers. */
export interface Inherited {
  readonly view: View;
  /** Its scene, and the containers and layers that it lies in. */
  readonly holders: readonly object[];
  /** Its scene and camera take input. */
  readonly isListening: boolean;
  readonly isRendered: boolean;
  /** No effect, blend mode or odd mask lets what is behind it show. */
  readonly mayHide: boolean;
  readonly holes: readonly Mask[];
}

export function underMasks(outer: Inherited, target: PhaserMaskable, masks: readonly Mask[]): Inherited {
  return {
    ...outer,
    mayHide: outer.mayHide && !hasEffects(target) && masks.every(({ isExact, isInverse }) => isExact && !isInverse),
    holes: [...outer.holes, ...masks.filter(({ isExact, isInverse }) => isExact && isInverse)],
  };
}

export function cutBy(masks: readonly Mask[], node: ProbeNode, matrix: Matrix): ProbeNode {
  // A node has room for one outline, so each further mask needs a group around it.
  const free = (inner: ProbeNode): ProbeNode =>
    inner.clips ? { group: true, shape: inner.shape, children: [inner] } : inner;
  return masks
    .filter(({ isInverse }) => !isInverse)
    .reduce((inner, { outline, parts }) => masked(free(withinParts(inner, parts)), outline, matrix), node);
}

function opacityOf(object: PhaserObject): number {
  const { alpha = 1, alphaTopLeft, alphaTopRight = 1, alphaBottomLeft = 1, alphaBottomRight = 1 } = object;
  if (alphaTopLeft === undefined) return alpha || 0;
  return alphaOfCorners([alphaTopLeft, alphaTopRight, alphaBottomLeft, alphaBottomRight]) || 0;
}

/** Phaser's hit test ignores masks, so what a mask cuts away still takes taps from what lies behind. */
function hitAreasIn({ name, takesInput, shape, children = [] }: ProbeNode): ProbeNode[] {
  const inside = children.flatMap(hitAreasIn);
  if (!takesInput) return inside;
  const area = takesInput === true ? shape : takesInput;
  const otherNames = [`hit area of masked ${name ?? 'object'}`];
  return [{ otherNames, shape: area, takesInput: true, hiddenBecause: 'paints nothing' }, ...inside];
}

/** Reads the objects of one scene at one moment. */
export class ObjectReader {
  private readonly fields = new FieldNames(isGameObject, (field) => ENGINE_FIELDS.test(field));

  constructor(
    private readonly scene: PhaserScene,
    private readonly reading: number,
  ) {
    this.fields.noteFieldsOf(scene);
  }

  nodesOf(objects: readonly PhaserObject[], outer: Inherited): ProbeNode[] {
    const { cameras } = this.scene.sys.cameras;
    const { camera } = outer.view;
    return objects.flatMap((object) => {
      if (UNPAINTED.test(object.type)) return [];
      if (!(object.cameraFilter & camera.id)) return this.nodesFor(object, outer);
      // What no camera draws is listed once, so that a failure can say why.
      if (camera !== cameras[0] || cameras.some(({ id }) => !(object.cameraFilter & id))) return [];
      return this.nodesFor(object, outer).map((node) => ({ ...node, hiddenBecause: 'is ignored by every camera' }));
    });
  }

  private nodesFor(object: PhaserObject, outer: Inherited): ProbeNode[] {
    const view = outer.view.into(object);
    const masks = masksOf(object, view, this.reading);
    const own = underMasks(outer, object, masks);
    const node = this.nodeOf(object, {
      ...own,
      view,
      isRendered: outer.isRendered && object.willRender(view.camera),
      mayHide: own.mayHide && !((object.blendMode ?? 0) > 0),
    });
    return masks.length > 0 ? [...hitAreasIn(node), cutBy(masks, node, view.matrix)] : [node];
  }

  private nodeOf(object: PhaserObject, own: Inherited): ProbeNode {
    const { list, input } = object;
    const { matrix } = own.view;
    const names = this.namesOf(object, own.holders);
    if (list) this.fields.noteFieldsOf(object);
    const children = list && this.nodesOf(list, { ...own, holders: [...own.holders, object] });
    const paint = list ? undefined : paintOf(object, this.reading);
    const shape = paint ? placed(paint.bounds, matrix) : shapeAround(children!, matrix);
    const isEnabled = input ? input.enabled && own.isListening : undefined;
    const hitArea = input && hitAreaOf(object);
    // Phaser has no such states, but games give their controls these fields.
    const { enabled, disabled, checked } = object as Partial<Record<'enabled' | 'disabled' | 'checked', unknown>>;
    return {
      name: names.name,
      otherNames: names.otherNames,
      text: paint && typeof object.text === 'string' ? object.text : undefined,
      shape,
      group: !paint,
      visible: object.visible !== false,
      opacity: opacityOf(object),
      hiddenBecause: paint && (paint.isEmpty ? 'paints nothing' : whyHidden(shape, own)),
      opaque: own.mayHide && !!paint?.opaque && placed(paint.opaque, matrix),
      takesInput: !!isEnabled && own.isRendered && (hitArea ? placed(hitArea, matrix) : true),
      enabled: enabled === false || disabled === true ? false : isEnabled,
      checked: typeof checked === 'boolean' ? checked : undefined,
      children,
    };
  }

  private namesOf(object: PhaserObject, holders: readonly object[]): Pick<ProbeNode, 'name' | 'otherNames'> {
    const { name, text, list } = object;
    if (name && typeof name === 'string') return { name };
    const frame = pictureOf(object);
    // An atlas names its frames, and a sprite sheet only numbers them.
    const texture = frame && (/^(__BASE|\d+)$/.test(String(frame.name)) ? frame.texture.key : String(frame.name));
    return namesFrom({
      field: this.fields.nameOf(object, (holder) => holders.includes(holder)),
      text: !list && typeof text === 'string' ? text : undefined,
      // Phaser's own textures, and those that it names at random.
      texture: texture && !/^__|[\da-f]{8}-[\da-f]{4}-/.test(texture) ? texture : undefined,
    });
  }
}

function whyHidden(shape: Parallelogram, { holes, isRendered }: Inherited): string | undefined {
  if (!isRendered) return 'is not rendered: it has a scale of 0, or no texture';
  return whyCutOut(shape, holes);
}
