import {
  areaOf,
  edgesFrom,
  intersection,
  overlaps,
  rectangleFrom,
  union,
  type Edges,
} from '../../../../geometry/edges';
import { IDENTITY } from '../../../../geometry/matrix';
import { cornersOf, fromRectangle } from '../../../../geometry/parallelogram';
import { grown, type Point, type Rectangle, type Size } from '../../../../geometry/vector';
import { LARGEST_COORDINATE } from '../../../../scene/snapshot/parse';
import type { ProbeNode, Snapshot } from '../../../../screen/probe/probe';
import { NOWHERE, partOf, placed } from '../shapes';
import { Facts } from './facts';
import { Footprint } from './footprint';
import { finishOf, type Finish } from './materials';
import { Models, type Model } from './models';
import { Occlusion, type Patch } from './occlusion';
import type { Layer, Pass } from './passes';
import { project } from './projection';
import type { ThreeObject } from './types';

/** An object, or an instance of one, before it is known what hides it. */
interface Draft {
  readonly facts: Partial<ProbeNode>;
  readonly box?: Edges;
  readonly patches?: readonly Patch[];
  /** Why it is not seen, whatever lies in front of it. */
  readonly reason?: string;
  readonly children?: readonly Draft[];
}

interface Place {
  readonly pass: Pass;
  readonly viewport: Rectangle;
  readonly clip: Edges;
  /** In the order of drawing. */
  readonly first: number;
}

const WIPE: Finish = { isOpaque: true, blocks: false, testsDepth: false, writesDepth: false, isOffset: false };
/** More than one pass can draw. */
const ORDERS_PER_LAYER = 1e7;
/** A floor that runs past the camera has no end on the screen. */
const REACH = LARGEST_COORDINATE / 100;
/** The share of its view that a see-through mesh must fill to count as a modal. */
const SMALLEST_MODAL = 0.5;

/** Nothing in three.js says what takes taps, so this goes by looks unless the game says. */
function isModal({ userData }: ThreeObject, { isVeil }: Finish, box: Edges, view: Edges): boolean {
  if (typeof userData?.takesInput === 'boolean') return userData.takesInput;
  return !!isVeil && overlaps(box, view) && areaOf(intersection(box, view)) >= SMALLEST_MODAL * areaOf(view);
}

const describeModal = (modal: Patch): string =>
  `is covered by ${modal.describe()}, which is see-through. If taps pass through that, set takesInput: false in its userData`;

function boxAround(boxes: readonly (Edges | undefined)[]): Edges | undefined {
  const known = boxes.filter((box) => !!box);
  return known.length > 0 ? known.reduce(union) : undefined;
}

function shapeOf(box: Edges | undefined): ProbeNode['shape'] {
  if (!box) return NOWHERE;
  const near = (value: number): number => Math.max(-REACH, Math.min(REACH, value));
  const edges = { left: near(box.left), top: near(box.top), right: near(box.right), bottom: near(box.bottom) };
  return placed(rectangleFrom(edges), IDENTITY);
}

function nodeOf({ facts, box, patches = [], reason, children }: Draft, sight: Occlusion, inNamed: boolean): ProbeNode {
  const isNamed = inNamed || !!facts.name || !!facts.otherNames?.length;
  if (children) {
    const nodes = children.map((child) => nodeOf(child, sight, isNamed));
    const tappable = nodes.filter((node) => node.tapArea);
    const { tapArea, blockedBecause } = tappable.find((node) => !node.blockedBecause) ?? tappable[0] ?? {};
    const hiddenBecause = tapArea ? undefined : nodes.find((node) => node.visible !== false)?.hiddenBecause;
    return { ...facts, group: true, shape: shapeOf(box), tapArea, blockedBecause, hiddenBecause, children: nodes };
  }
  let point: Point | undefined;
  let modal: Patch | undefined;
  let hiddenBecause = reason;
  for (const patch of patches) {
    const found = sight.sightOf(patch, isNamed);
    if ('point' in found) {
      point = found.point;
      modal = isNamed ? sight.modalOver(patch, point) : undefined;
      break;
    }
    if (!hiddenBecause?.startsWith('is wholly behind')) hiddenBecause = found.reason;
  }
  const tapArea = point && grown({ ...point, width: 0, height: 0 }, 1);
  const blockedBecause = modal && describeModal(modal);
  return { ...facts, shape: shapeOf(box), tapArea, blockedBecause, hiddenBecause: point ? undefined : hiddenBecause };
}

/** Reads the layers of one canvas at one moment. */
class LayerReader {
  private readonly models = new Models();
  private readonly facts = new Facts();
  private readonly patches: Patch[] = [];

  read(layers: readonly Layer[], size: Size): Snapshot {
    const screen = { x: 0, y: 0, ...size };
    const drafts = layers.flatMap(({ pass, viewport, clip: share }, index) => {
      const [area, first] = [partOf(screen, share), index * ORDERS_PER_LAYER];
      if (!pass) this.noteWipe(area, first);
      const place = pass && { pass, viewport: partOf(screen, viewport), clip: edgesFrom(area), first };
      return place ? { area, children: this.draftsOf(place.pass.scene, place, true) } : [];
    });
    const occlusion = new Occlusion(this.patches, edgesFrom(screen));
    const nodes = drafts.map(({ area, children }) => ({
      group: true,
      shape: area,
      clips: area.width < size.width || area.height < size.height ? cornersOf(fromRectangle(area)) : undefined,
      children: children.map((child) => nodeOf(child, occlusion, false)),
    }));
    return { viewport: size, nodes };
  }

  private noteWipe(area: Rectangle, order: number): void {
    const corners = cornersOf(fromRectangle(area)).flatMap(({ x, y }) => [x, y, 0]);
    const footprint = new Footprint(corners, [0, 1, 2, 0, 2, 3], 0);
    const describe = (): string => 'another view on the canvas';
    this.patches.push({ footprint, finish: WIPE, clip: edgesFrom(area), order, depthBuffer: -1, describe });
  }

  /** There is none for a light or a bone, and one for each instance of an instanced mesh. */
  private draftsOf(object: ThreeObject, place: Place, inVisible: boolean): Draft[] {
    const isVisible = inVisible && object.visible;
    const facts = this.facts.of(object);
    const children = object.children.flatMap((child) => this.draftsOf(child, place, isVisible));
    const { view, projection } = place.pass;
    const instances = isVisible ? this.models.of(object, view, projection[11] !== 0) : [];
    const bodies = instances.map((models) => this.bodyOf(object, models, place));
    if (!isVisible && object.geometry) bodies.push({ facts: {}, reason: 'is not displayed' });
    if (children.length === 0) return bodies.map((body) => ({ ...body, facts }));
    // A child may show where its parent does not, so the parent's own paint is one part among them.
    const parts = [...bodies, ...children];
    return [{ facts, box: boxAround(parts.map(({ box }) => box)), children: parts }];
  }

  private bodyOf(object: ThreeObject, models: readonly Model[], { pass, viewport, clip, first }: Place): Draft {
    if (!(object.layers.mask & pass.layers))
      return { facts: {}, reason: 'is on a layer that the camera does not show' };
    const draw = pass.drawn.get(object);
    const describe = (): string => this.facts.describe(object);
    const patches: Patch[] = [];
    let reason = 'is not displayed (its material has visible: false)';
    for (const model of models) {
      const footprint = project(model, pass, viewport);
      if (typeof footprint === 'string') {
        reason = footprint;
        continue;
      }
      const finish = finishOf(model.material, object.geometry!);
      patches.push({
        footprint,
        // Lines and points hide nothing.
        finish: model.triangles ? finish : { ...finish, isOpaque: false, blocks: false },
        clip,
        order: first + (draw?.order ?? 0),
        depthBuffer: draw?.depthBuffer ?? 0,
        isModal: !!model.triangles && isModal(object, finish, footprint.box, clip),
        describe,
      });
    }
    const box = boxAround(patches.map(({ footprint, finish }) => (finish.whyUnseen ? undefined : footprint.box)));
    if (patches.length === 0) return { facts: {}, reason };
    if (!draw) return { facts: {}, box, reason: "is outside the camera's view, or was not drawn" };
    this.patches.push(...patches);
    return { facts: {}, box, patches };
  }
}

export const snapshotOfLayers = (layers: readonly Layer[], size: Size): Snapshot =>
  new LayerReader().read(layers, size);
