// Decides which rules must move, and where to, for a drawing to agree with a screen.
import { addTo } from '../../support/add-to';
import { quoted } from '../../support/text';
import type { Drawing, Rule } from '../drawing/drawing';
import { inverse } from '../../geometry/matrix';
import { mapShape, stretchOver, type Parallelogram } from '../../geometry/parallelogram';
import type { Vector } from '../../geometry/vector';
import { causesOf } from '../judging/causes';
import { isBroken, type Finding } from '../judging/specification';
import { BoxMover, holdsWith } from './box-mover';
import type { MovedRule, Rewrite } from './observation';

/** Why no update can make a step pass. Its message follows the word "because". */
export class CannotMend extends Error {}

export function refuseUnmendable(findings: readonly Finding[]): void {
  for (const { artifact, trial } of findings.filter(isBroken)) {
    if (!trial)
      throw new CannotMend(
        `${quoted(artifact)} cannot be seen as one shape. If it has gone for good, delete its boxes from the drawing, or delete the drawing to have it recorded anew`,
      );
    if (trial.rule.kind.followsOutline) continue;
    throw new CannotMend(`${quoted(trial.rule.name)} is broken, and it does not say where its artifact belongs`);
  }
}

/** The findings of each rule, broken ones first. */
export function findingsByRule(findings: readonly Finding[]): Map<Rule, Finding[]> {
  const byRule = new Map<Rule, Finding[]>();
  const brokenFirst = [...findings.filter(isBroken), ...findings.filter((finding) => !isBroken(finding))];
  for (const finding of brokenFirst) if (finding.trial) addTo(byRule, finding.trial.rule, finding);
  return byRule;
}

export function jointMovesIn(findings: readonly Finding[]): Map<Finding, Vector | undefined> {
  return new Map(causesOf(findings).flatMap((cause) => cause.findings.map((finding) => [finding, cause.move])));
}

/** A box that suits all the artifacts that one rule is held against. */
export function boxSuiting(findings: readonly Finding[], mover: BoxMover, jointMove?: Vector): Parallelogram {
  const trials = findings.map(({ trial }) => trial!);
  const box = mover.boxesFor(trials, jointMove).find((each) => trials.every((trial) => holdsWith(each, trial)));
  if (box) return box;
  const artifacts = findings.length > 1 ? `all ${findings.length} artifacts that it checks` : 'its artifact';
  throw new CannotMend(`no box for ${quoted(trials[0]!.rule.name)} suits ${artifacts}`);
}

export function rewriteFrom(
  drawing: Drawing,
  boxes: ReadonlyMap<Rule, Parallelogram>,
  byRule: ReadonlyMap<Rule, readonly Finding[]>,
): Rewrite {
  const moves = drawing.rules.flatMap((rule, index): MovedRule[] =>
    boxes.has(rule) ? [[index, boxes.get(rule)!]] : [],
  );
  const trials = [...boxes.keys()].flatMap((rule) => byRule.get(rule)!.map(({ trial }) => trial!));
  return { moves, shown: trials.map(({ seen, frame }) => mapShape(inverse(stretchOver(frame)), seen.visible)) };
}

/** Moves the broken rules, and no others. The findings are all from this drawing, and some are broken. */
export function mendRules(drawing: Drawing, findings: readonly Finding[]): Rewrite {
  refuseUnmendable(findings);
  const mover = new BoxMover(drawing, findings.find(isBroken)!.trial!.frame);
  const jointMoves = jointMovesIn(findings);
  const byRule = findingsByRule(findings);
  const boxes = new Map<Rule, Parallelogram>();
  for (const [rule, ofRule] of byRule) {
    if (ofRule.some(isBroken)) boxes.set(rule, boxSuiting(ofRule, mover, jointMoves.get(ofRule[0]!)));
  }
  return rewriteFrom(drawing, boxes, byRule);
}
