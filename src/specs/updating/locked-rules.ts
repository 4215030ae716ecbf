// The rules that held for a step whose measurements are not kept, such as a sweep. An update must leave them alone.
import type { Drawing, Rule } from '../drawing/drawing';
import { sourceOf } from '../drawing/read-drawing';
import { isBroken, leavesOf, type Finding, type ShapeSpecification } from '../judging/specification';
import type { Observation } from './observation';

export class LockedRules {
  /** Whether each rule has held every time. */
  private readonly judged = new Map<Drawing, Map<Rule, boolean>>();

  constructor(
    private readonly specification: ShapeSpecification,
    private readonly send: (observation: Observation) => void,
  ) {}

  note(findings: readonly Finding[]): this {
    for (const finding of findings) {
      if (finding.trial) this.noteRule(finding.trial.drawing, finding.trial.rule, !isBroken(finding));
    }
    const holds = !findings.some(isBroken);
    for (const drawing of leavesOf(this.specification).flatMap(({ arrangedAs }) => arrangedAs ?? [])) {
      for (const rule of drawing.rules) this.noteRule(drawing, rule, holds);
    }
    return this;
  }

  hasDrawings(): boolean {
    return this.judged.size > 0;
  }

  /** `why` says what the scenario does with a rule: "checks it in a sweep". */
  report(why: string): void {
    for (const [drawing, verdicts] of this.judged) {
      const source = sourceOf(drawing);
      const rules = drawing.rules.flatMap((rule, index) => (verdicts.get(rule) ? index : []));
      if (source) this.send({ ...source, locked: { rules, why } });
    }
  }

  private noteRule(drawing: Drawing, rule: Rule, holds: boolean): void {
    const verdicts = this.judged.get(drawing) ?? new Map<Rule, boolean>();
    this.judged.set(drawing, verdicts.set(rule, holds && verdicts.get(rule) !== false));
  }
}
