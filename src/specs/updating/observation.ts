// What a step saw of a drawing under `run --update`. It travels as JSON to the process that writes the drawings.
import type { Parallelogram } from '../../geometry/parallelogram';
import type { Rectangle, Size } from '../../geometry/vector';
import type { Screenshot, ShapeSpecification } from '../judging/specification';
import type { Candidate, Layout } from '../../scene/layout';
import { namesBehind } from '../../scene/list-names';
import type { ToDraw } from '../pictures/first-drawing';
import type { DrawingCheck } from './drawing-check';

/** A new place for the rule at that index of a drawing's rules. */
export type MovedRule = readonly [index: number, box: Parallelogram];

export interface Picture {
  /** In Base64. */
  readonly png: string;
  /** What it shows, in the units of a rule's box. */
  readonly area: Rectangle;
}

/** How to make a drawing that exists agree with a screen. All shapes are in the units of a rule's box. */
export interface Rewrite {
  readonly moves: readonly MovedRule[];
  /** A new key for the rule at that index. */
  readonly renames?: readonly (readonly [index: number, key: string])[];
  /** Where the artifacts of those rules are, all of which must show when the drawing is opened. */
  readonly shown: readonly Parallelogram[];
  readonly picture?: Picture;
}

/** The artifacts that a step names, by the keys of their rules. Shapes are in the units of a rule's box. */
export interface Sketch {
  /** In pixels, of what the drawing stands for. */
  readonly size: Size;
  readonly shapes: readonly (readonly [key: string, shape: ToDraw])[];
  readonly picture?: Picture;
}

export interface StoredLayout {
  readonly viewport: Size;
  readonly names: readonly string[];
  readonly candidates: readonly (readonly [name: string, candidates: readonly Candidate[]])[];
}

export interface Observation {
  /** Absolute, with links followed. */
  readonly path: string;
  /** Of the file as the step read it. A missing drawing has none. */
  readonly hash?: string;
  /** What must hold on the drawing once it is written. */
  readonly measured?: {
    readonly checks: readonly DrawingCheck[];
    readonly layout: StoredLayout;
    readonly tolerance: number;
  };
  /** For a step that compares looks: the picture that it saw, and the boxes that go with it. Any rewrite takes them. */
  readonly look?: Required<Pick<Rewrite, 'moves' | 'shown' | 'picture'>>;
  /** Rules that hold for a step that cannot be judged again, so they must stay. `why` follows the word "which". */
  readonly locked?: { readonly rules: readonly number[]; readonly why: string };
  /** With any of the rest, the step has passed only on condition that the drawing is written. */
  readonly rewrite?: Rewrite & { readonly causes: readonly string[] };
  readonly recording?: { readonly svg: string; readonly remarks: readonly string[] };
  readonly sketch?: Sketch;
}

export function screenshotFrom({ png, area }: Picture, { width, height }: Size): Screenshot {
  const inPixels = { x: area.x * width, y: area.y * height, width: area.width * width, height: area.height * height };
  return { png: Buffer.from(png, 'base64'), area: inPixels };
}

export const isProposal = ({ rewrite, recording, sketch }: Observation): boolean => !!(rewrite ?? recording ?? sketch);

/** All of the layout that a verdict on the specification's artifacts can hang on. */
export function storedLayout(layout: Layout, specification: ShapeSpecification): StoredLayout {
  const asked = new Set(specification.artifacts.flatMap(namesBehind));
  const candidates = (name: string): readonly Candidate[] => {
    asked.add(name);
    return layout.candidates(name);
  };
  specification.judge({ ...layout, candidates }, 0);
  const found = [...asked].map((name) => [name, layout.candidates(name)] as const);
  return { viewport: layout.viewport, names: layout.names, candidates: found.filter(([, all]) => all.length > 0) };
}

export function restoredLayout({ viewport, names, candidates }: StoredLayout): Layout {
  const byName = new Map(candidates);
  return { viewport, names, candidates: (name) => byName.get(name) ?? [] };
}
