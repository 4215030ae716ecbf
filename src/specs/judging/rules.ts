import { groupedBy } from '../../support/add-to';
import type { Drawing, Rule } from '../drawing/drawing';
import { InputError } from '../../support/errors';
import { fromSize, mapShape, stretchOver, type Parallelogram } from '../../geometry/parallelogram';
import { findArtifact } from '../../scene/find-artifact';
import type { Layout } from '../../scene/layout';
import { quoted } from '../../support/text';
import { wordsOf } from '../../support/names';
import { hasEvery, picksFromList } from '../../scene/list-names';
import { checkDrawing } from './arguments';
import { allOf, findingFrom, isBroken, overLists, type ShapeSpecification, whenSeen } from './specification';

export interface Subject {
  readonly artifact: string;
  /** The artifact that the drawing stretches over, in place of the viewport. */
  readonly within?: string;
}

function frameOf(layout: Layout, within: string | undefined): Parallelogram | undefined {
  if (!within) return fromSize(layout.viewport);
  const container = findArtifact(layout, within);
  return container.state === 'seen' ? container.shape : undefined;
}

/** Tells each finding which drawing it comes from, so that a failure can be drawn over it. */
function drawnIn(
  drawing: Drawing,
  rules: readonly Rule[],
  { within }: Subject,
  inner: ShapeSpecification,
): ShapeSpecification {
  return {
    artifacts: inner.artifacts,
    judge(layout, tolerance) {
      const findings = inner.judge(layout, tolerance);
      const frame = findings.some(isBroken) && frameOf(layout, within);
      if (!frame) return findings;
      const allBoxes = (): { label: string; shape: Parallelogram }[] =>
        rules.map(({ name, box }) => ({ label: name, shape: mapShape(stretchOver(frame), box) }));
      return findings.map((finding) => ({
        ...finding,
        boxes: finding.boxes.length > 0 ? finding.boxes : allBoxes(),
        backdrop: { drawing, frame },
      }));
    },
  };
}

/** The artifact must meet all of the rules. Within "every card" or "2nd card", it is looked for inside that card. */
export function conformsTo(drawing: Drawing, rules: readonly Rule[], subject: Subject): ShapeSpecification {
  if (!Array.isArray(drawing?.rules) || !Array.isArray(rules) || typeof subject?.artifact !== 'string') {
    throw new InputError(
      "conformsTo takes a drawing, some of its rules and a subject: conformsTo(drawing, drawing.select('key'), { artifact: 'name' })",
    );
  }
  checkDrawing('conformsTo', drawing, rules);
  const { artifact, within } = subject;
  const asNamed = overLists(meetsRules(drawing, rules, subject));
  if (!within || !picksFromList(within) || hasEvery(artifact)) return asNamed;
  const inItem = overLists(meetsRules(drawing, rules, { artifact: `${artifact} in ${within}`, within }));
  return {
    artifacts: [...new Set([...asNamed.artifacts, ...inItem.artifacts])],
    judge: (layout, tolerance) => (layout.candidates(within).length > 0 ? asNamed : inItem).judge(layout, tolerance),
  };
}

function meetsRules(drawing: Drawing, rules: readonly Rule[], subject: Subject): ShapeSpecification {
  const { artifact, within } = subject;
  if (within && wordsOf(within) === wordsOf(artifact)) {
    throw new InputError(`${quoted(artifact)} is within itself, which would hold wherever it is`);
  }
  const cite = ({ name, line }: Rule): string => `${name} (${drawing.file}:${line})`;
  const suffix = within ? ` within ${quoted(within)}` : '';
  const asked = { artifact, requirement: rules.map(cite).join(' and ') + suffix };

  const specification = whenSeen(
    within ? [artifact, within] : [artifact],
    asked,
    ([seen, container], layout, tolerance) => {
      const frame = container?.shape ?? fromSize(layout.viewport);
      const stretch = stretchOver(frame);
      return rules.map((rule) => {
        const box = mapShape(stretch, rule.box);
        const margins = rule.kind.margins(seen!, box);
        const finding = findingFrom({ artifact, requirement: cite(rule) + suffix }, seen!, margins, tolerance, {
          label: rule.name,
          shape: box,
        });
        return { ...finding, trial: { drawing, rule, seen: seen!, frame, within, tolerance } };
      });
    },
  );
  return drawnIn(drawing, rules, subject, specification);
}

export function groupByArtifact(rules: readonly Rule[]): Rule[][] {
  return groupedBy(rules, ({ path }) => wordsOf(path));
}

export function refuseNameless(drawing: Drawing, rules: readonly Rule[]): void {
  const nameless = rules.find(({ path }) => !wordsOf(path));
  if (nameless) {
    throw new InputError(
      `${drawing.file}:${nameless.line}: the rule "${nameless.name}" names no artifact. ` +
        `Call it "<artifact>.${nameless.kind.name}", or name the artifact in a feature's table`,
    );
  }
}

/** Holds each rule against the artifact that its path names. */
export function conformsByName(drawing: Drawing, rules = drawing?.rules, within?: string): ShapeSpecification {
  checkDrawing('conformsByName', drawing, rules);
  return meetsRulesByName(drawing, rules, within);
}

/** The same, where there may be no rules. */
export function meetsRulesByName(drawing: Drawing, rules: readonly Rule[], within?: string): ShapeSpecification {
  refuseNameless(drawing, rules);
  return allOf(groupByArtifact(rules).map((group) => conformsTo(drawing, group, { artifact: group[0]!.path, within })));
}
