import { compose, IDENTITY, mapPoint, type Matrix } from '../../../../geometry/matrix';
import { cornersOf, type Parallelogram } from '../../../../geometry/parallelogram';
import { type Polygon } from '../../../../geometry/polygon';
import type { ProbeNode } from '../../../../screen/probe/probe';
import { isRecord } from '../../../../support/values';
import { FieldNames, namesFrom } from '../naming';
import { masked, placed, shapeAround, whyCutOut, withinParts, type Mask } from '../shapes';
import { boundsOfShape, filledPartsOf, outlineOfMask, paintOf } from './paint';
import { matrixFrom, type PixiObject } from './types';

/** The labels that PixiJS gives by itself. */
const DEFAULT_LABEL =
  /^(Sprite|Graphics|SmoothGraphics|Mesh|TilingSprite|NineSliceSprite|ParticleContainer|Spine|WHITE|EMPTY)$/;
const ENGINE_FIELDS = /^(parent|children|effects|renderGroup|parentRenderGroup|parentRenderLayer|renderLayerChildren)$/;

const isPixiObject = (value: unknown): value is PixiObject =>
  isRecord(value) && 'localTransform' in value && 'children' in value;

/** What an object takes over from its ancestors. */
interface Inherited {
  readonly matrix: Matrix;
  /** Taps can reach it at all. */
  readonly isReached: boolean;
  /** No filter, blend mode or odd mask lets what is behind it show. */
  readonly mayHide: boolean;
}

function lineageOfObject(object: PixiObject): PixiObject[] {
  return object.parent ? [object, ...lineageOfObject(object.parent)] : [object];
}

/** `worldTransform` is stale until the next render, and there may be none. */
function localMatrixOf(object: PixiObject): Matrix {
  object.updateLocalTransform();
  return matrixFrom(object.localTransform);
}

const worldMatrixOf = (object: PixiObject): Matrix => compose(...lineageOfObject(object).reverse().map(localMatrixOf));

function opacityOf({ alpha, filters }: PixiObject): number {
  const faded = (filters ?? []).reduce(
    (product, filter) => product * (filter.enabled ? (filter.alpha ?? 1) : 1),
    alpha,
  );
  return Math.max(0, faded) || 0;
}

/** PixiJS has no such states. Its UI library has them, and games copy its names. */
function statesOf(object: PixiObject): Pick<ProbeNode, 'enabled' | 'checked'> {
  const { enabled, disabled, checked } = object as Partial<Record<'enabled' | 'disabled' | 'checked', unknown>>;
  // That library calls only a static button enabled, though a dynamic one takes taps just as well.
  const isMisreported = object.eventMode === 'dynamic' && 'onPress' in object;
  const isOff = (enabled === false && !isMisreported) || disabled === true || object.eventMode === 'none';
  const isControl =
    typeof (enabled ?? disabled) === 'boolean' || object.eventMode === 'static' || object.eventMode === 'dynamic';
  return {
    enabled: isOff || isControl ? !isOff : undefined,
    checked: typeof checked === 'boolean' ? checked : undefined,
  };
}

/** Reads one stage at one moment. */
export class StageReader {
  private readonly fields = new FieldNames(isPixiObject, (field) => ENGINE_FIELDS.test(field));

  read(stage: PixiObject): ProbeNode {
    return this.nodeOf(stage, { matrix: IDENTITY, isReached: true, mayHide: true });
  }

  private nodeOf(object: PixiObject, outer: Inherited): ProbeNode {
    const matrix = compose(outer.matrix, localMatrixOf(object));
    const mask = this.maskOf(object);
    const isPlain = !object.filters?.length && /^(inherit|normal)$/.test(object.blendMode);
    const isReached = outer.isReached && object.eventMode !== 'none';
    const mayHide = outer.mayHide && isPlain && (!mask || (mask.isExact && !mask.isInverse));
    const names = this.namesOf(object);
    const children = this.childrenOf(object, {
      matrix,
      mayHide,
      isReached: isReached && object.interactiveChildren !== false,
    });

    const paint = paintOf(object);
    const isGroup = !paint || (paint.isEmpty && children.length > 0);
    const shape = isGroup ? shapeAround(children, matrix) : placed(paint.bounds, matrix);
    const isInteractive = object.eventMode === 'static' || object.eventMode === 'dynamic';
    const hitArea = object.hitArea && boundsOfShape(object.hitArea);
    const { enabled, checked } = statesOf(object);
    const node: ProbeNode = {
      name: names.name,
      otherNames: names.otherNames,
      text: paint && typeof object.text === 'string' ? object.text : undefined,
      shape,
      group: isGroup,
      visible: object.visible && object.renderable,
      opacity: opacityOf(object),
      hiddenBecause: !isGroup && paint.isEmpty ? 'paints nothing' : mask && whyCutOut(shape, [mask]),
      opaque: !isGroup && mayHide && !!paint.opaque && placed(paint.opaque, matrix),
      takesInput: isInteractive && isReached && (hitArea ? placed(hitArea, matrix) : true),
      enabled: isInteractive && !isReached ? false : enabled,
      checked,
      children,
    };
    return mask && !mask.isInverse ? masked(withinParts(node, mask.parts), mask.outline, matrix) : node;
  }

  private namesOf(object: PixiObject): Pick<ProbeNode, 'name' | 'otherNames'> {
    const given = (label: unknown): string | undefined =>
      typeof label === 'string' && !DEFAULT_LABEL.test(label) ? label : undefined;
    const own = given(object.label);
    if (own) return { name: own };
    const { text, texture, renderPipeId } = object;
    return namesFrom({
      field: this.fields.nameOf(object, (holder) => lineageOfObject(object).includes(holder as PixiObject)),
      text: renderPipeId && typeof text === 'string' ? text : undefined,
      texture: renderPipeId && texture?.source ? given(texture.label ?? texture.source.label) : undefined,
    });
  }

  private childrenOf(object: PixiObject, inherited: Inherited): ProbeNode[] {
    const all = object.renderLayerChildren ?? object.children;
    if (all.length === 0) return [];
    this.fields.noteFieldsOf(object);
    const inOrder = object.sortableChildren ? all.toSorted((a, b) => a.zIndex - b.zIndex) : all;
    if (object.renderLayerChildren) return inOrder.flatMap((child) => this.nodeOnLayer(child, inherited));
    // A mask is not drawn, and what is attached to a layer is drawn there.
    return inOrder
      .filter((child) => child.includeInBuild && !child.parentRenderLayer)
      .map((child) => this.nodeOf(child, inherited));
  }

  /** It keeps the place, opacity and visibility that its own parent gives it. */
  private nodeOnLayer(object: PixiObject, inherited: Inherited): ProbeNode[] {
    if (!object.parent) return [];
    const ancestors = lineageOfObject(object.parent);
    const node = this.nodeOf(object, { ...inherited, matrix: worldMatrixOf(object.parent) });
    const visible = node.visible !== false && ancestors.every((each) => each.visible && each.renderable);
    return [
      { ...node, visible, opacity: ancestors.reduce((product, each) => product * opacityOf(each), node.opacity ?? 1) },
    ];
  }

  private maskOf(object: PixiObject): Mask | undefined {
    const { mask } = object;
    if (!isPixiObject(mask)) return undefined;
    const matrix = worldMatrixOf(mask);
    const isInverse = !!object._maskOptions?.inverse;
    const paint = paintOf(mask);
    if (!paint) {
      const nodes = this.childrenOf(mask, { matrix, isReached: false, mayHide: false });
      const parts = nodes.map(({ shape }) => cornersOf(shape as Parallelogram));
      return { outline: cornersOf(shapeAround(nodes, matrix)), parts, isExact: false, isInverse };
    }
    const { outline, isExact } = outlineOfMask(mask, paint);
    const onScreen = (corners: Polygon): Polygon => corners.map((corner) => mapPoint(matrix, corner));
    const parts = isExact ? undefined : filledPartsOf(mask)?.map(onScreen);
    return { outline: onScreen(outline), parts, isExact, isInverse };
  }
}
