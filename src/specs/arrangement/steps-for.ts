import { basename } from 'node:path';
import { quoted } from '../../support/text';
import type { Drawing, Rule } from '../drawing/drawing';
import { arrangementOf } from './arrangement';
import { isPair, wordingOf, type Relation } from './relation';

export interface StatedRelation {
  /** As a step. */
  readonly text: string;
  readonly artifact: string;
  readonly other?: string;
  /** The pixels that it may be off by. */
  readonly slack?: number;
}

function stated(relation: Relation): StatedRelation {
  const { artifact } = relation;
  const text = `${quoted(artifact)} ${wordingOf(relation)}`;
  if (!isPair(relation)) return { text, artifact };
  // No step compares an item with the one before it, so this is a comment in a feature.
  const prefix = relation.isSuccession ? '# ' : '';
  return { text: prefix + text, artifact, other: relation.other, slack: Math.round(relation.slack) };
}

/** All that the arrangement checks, in the words of the steps. */
export function stepsFor(drawing: Drawing, rules: readonly Rule[]): StatedRelation[] {
  const { artifacts, relations, fixedRules } = arrangementOf(drawing, rules);
  const file = quoted(basename(drawing.file));
  return [
    ...artifacts.map((artifact) => ({ text: `${quoted(artifact)} is shown`, artifact })),
    ...relations.map(stated),
    ...fixedRules.map(({ name, path: artifact }) => ({
      text: `shape ${quoted(artifact)} conforms to layout specification ${quoted(name)} from ${file}`,
      artifact,
    })),
  ];
}
