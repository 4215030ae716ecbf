// How checks and exemptions meet. A check finds cases, and asks the exemptions about each before it reports one.
import type { Edges, Overhang } from '../geometry/edges';
import type { Clipper, OpaquePaint, SceneNode } from '../scene/scene';
import type { Content, Piece } from './content';
import type { Suspect } from './suspect';

interface Case {
  readonly piece: Piece;
  readonly content: Content;
}

/** The piece reaches past something by `amount` pixels. */
export interface Overhanging extends Case, Overhang {}

export interface Collision extends Case {
  readonly other: Piece;
  readonly overlap: Edges;
  readonly ancestor?: SceneNode;
  /** For each of the two pieces, the nodes around it that are not around the other. */
  readonly parties: readonly [Party, Party];
}

export interface Party {
  readonly piece: Piece;
  readonly path: readonly SceneNode[];
}

export interface Covering extends Case {
  readonly paint: OpaquePaint;
  readonly cover: Edges;
  readonly ancestor?: SceneNode;
  /** The nodes around the piece that are not around the cover, and the other way round. */
  readonly under: readonly SceneNode[];
  readonly over: readonly SceneNode[];
  /** The cover is out of the flow. */
  readonly isPlaced: boolean;
  readonly isWhole: boolean;
}

export interface Cases {
  readonly cutOff: Overhanging & { readonly clipper: Clipper; readonly path: readonly SceneNode[] };
  readonly sticksOut: Overhanging & { readonly path: readonly SceneNode[] };
  readonly offTheSide: Overhanging & { readonly isWhole: boolean };
  readonly outOfReach: Overhanging & { readonly panel?: SceneNode };
  readonly collision: Collision;
  readonly covered: Covering;
}

/** What shows that a case is meant, in words. Anything else excuses nothing. */
export type Evidence = string | false | undefined;

/** Something that screens do on purpose. It has a method for each check that would take it for a fault. */
export type Exemption = {
  readonly id: string;
  readonly help: string;
} & { readonly [Name in keyof Cases]?: (each: Cases[Name]) => Evidence };

export type IsExcused = <Name extends keyof Cases>(name: Name, each: Cases[Name]) => boolean;

export interface Check {
  readonly id: string;
  readonly help: string;
  /** `earlier` is what the checks before it have found. */
  find(content: Content, isExcused: IsExcused, earlier: readonly Suspect[]): Suspect[];
}
