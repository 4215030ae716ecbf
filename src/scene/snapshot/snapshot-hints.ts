// A snapshot says nothing of how its nodes were laid out, so most hints are worked out from where they are.
import { areaOf, heightOf, overhangOf } from '../../geometry/edges';
import { isUpright } from '../../geometry/parallelogram';
import { middleOf } from '../../geometry/spatial-index';
import type { Size } from '../../geometry/vector';
import { lazily } from '../../support/lazily';
import { spokenWordsOf } from '../../support/names';
import { OPAQUE } from '../placement';
import type { Hints, SceneNode } from '../scene';
import { positionOf, subtreeOf, textRunsOf } from '../tree';
import type { SnapshotNode } from './snapshot-node';

const NO_HINTS = {
  isFixed: false,
  layout: 'block',
  hasShadow: false,
  maySink: false,
  isTransformed: false,
  mayBeTransformed: false,
  isRestless: false,
  nudge: () => 0,
  padding: () => 0,
  isPinnedOutside: () => false,
  floats: false,
  isWrappedAround: false,
  hasMaxHeight: false,
  isDeferred: false,
  fadesOut: false,
  inscriptions: [],
  labels: [],
  isLabel: false,
  isInert: false,
  purpose: '',
} as const;

/** A background is seldom further back among its siblings than this. */
const NEAREST_SIBLINGS = 8;

/** It lies over the whole viewport, and either dims it or keeps taps from it. */
export function isScrim(node: SnapshotNode, { width, height }: Size): boolean {
  const { data, children, opacity } = node;
  const isSeeThrough = !data.opaque || opacity < OPAQUE;
  if (node.isRemoved || !isSeeThrough || !(data.takesInput || (children.length === 0 && opacity < OPAQUE)))
    return false;
  return overhangOf({ left: 0, top: 0, right: width, bottom: height }, node.box) <= 1;
}

/** Bare text belongs inside the node that holds it. Anything else may have been put outside on purpose. */
const isLabel = ({ data, parent }: SnapshotNode): boolean =>
  !!data.text && !data.role && !data.opaque && !data.takesInput && !!parent?.parent;

/** The text is centred on it, or starts on it. */
function isOn({ box }: SceneNode, { box: under }: SceneNode): boolean {
  const middle = middleOf(box);
  const spans = (x: number): boolean => x >= under.left && x <= under.right;
  return middle.top >= under.top && middle.top <= under.bottom && [box.left, middle.left, box.right].some(spans);
}

/** A control that was painted before it, the background of a control, or an opaque ancestor. */
function backingOf(text: SnapshotNode, viewport: Size): SceneNode | undefined {
  const isControl = ({ kind }: SceneNode): boolean => kind === 'button' || kind === 'field';
  const isPanel = (node: SnapshotNode): boolean =>
    !!node.data.opaque && areaOf(node.box) < viewport.width * viewport.height;
  for (let node = text; node.parent; node = node.parent) {
    const { parent } = node;
    const position = positionOf(node);
    const earlier = parent.children.slice(Math.max(0, position - NEAREST_SIBLINGS), position).reverse();
    const isBackground = (each: SnapshotNode): boolean =>
      !each.whyHidden &&
      !each.data.text &&
      (isControl(each) || (isControl(parent) && heightOf(each.box) >= heightOf(text.box)));
    const sibling = earlier.find((each) => isBackground(each) && isOn(text, each));
    if (sibling) return sibling;
    if (parent.parent && (isControl(parent) || isPanel(parent)) && isOn(text, parent)) return parent;
  }
  return undefined;
}

/** `scrims` gives the place of each in the order of painting. */
export function hintsOf(node: SnapshotNode, viewport: Size, scrims: () => readonly number[]): Hints {
  const { data, parent } = node;
  const backing = lazily(() => (data.text && !node.kind ? backingOf(node, viewport) : undefined));
  return {
    ...NO_HINTS,
    position: !parent || isLabel(node) ? 'flow' : 'placed',
    isRoot: !parent,
    hasBackground: !!data.opaque,
    isSeeThrough: (data.opacity ?? 1) < OPAQUE,
    isTurned: !isUpright(data.shape),
    get names() {
      return data.names.map(spokenWordsOf);
    },
    get text() {
      return subtreeOf(node)
        .flatMap(textRunsOf)
        .map(({ text }) => text)
        .join(' ');
    },
    get isScrim() {
      return isScrim(node, viewport);
    },
    get level() {
      return scrims().filter((order) => order <= node.order).length;
    },
    get backing() {
      return backing();
    },
    get font() {
      return { size: heightOf(node.box), lineHeight: heightOf(node.box), indent: 0, opacity: 1, isVertical: false };
    },
  };
}
