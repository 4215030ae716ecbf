import { placeOf, type Results, type Scenario, type ScenarioResult, type TargetResult } from './results';

export interface Row {
  readonly scenario: Scenario;
  /** One for each target. Missing where the target never got to it. */
  readonly cells: readonly (ScenarioResult | undefined)[];
  /** Which layer a failure points to. */
  readonly diagnosis?: string;
}

const namesOf = (targets: readonly TargetResult[]): string => targets.map(({ name }) => name).join(', ');

/** The suspects are the layers that every failing target has and no passing one does. */
function diagnose(targets: readonly TargetResult[], cells: Row['cells']): string | undefined {
  const failing = targets.filter((_, index) => cells[index]?.status === 'failed');
  const passing = targets.filter((_, index) => cells[index]?.status === 'passed');
  if (failing.length === 0) return undefined;
  if (passing.length === 0) {
    return failing.length > 1 ? 'Fails on every target that ran it, which points to what they share.' : undefined;
  }
  const shared = failing[0]!.layers.filter((layer) => failing.every(({ layers }) => layers.includes(layer)));
  const suspects = shared.filter((layer) => !passing.some(({ layers }) => layers.includes(layer)));
  const pointer = suspects.join(', or to ') || 'the wiring of those targets, or to a flaky step';
  return `Fails on ${namesOf(failing)} but passes on ${namesOf(passing)}, which points to ${pointer}.`;
}

export function inFileOrder(a: Scenario, b: Scenario): number {
  if (a.uri === b.uri) return a.line - b.line;
  return a.uri < b.uri ? -1 : 1;
}

/** Scenario by target. */
export function matrixOf({ targets }: Results): Row[] {
  const rows = new Map<string, { scenario: ScenarioResult; cells: (ScenarioResult | undefined)[] }>();
  targets.forEach(({ scenarios }, column) => {
    for (const scenario of scenarios) {
      const id = placeOf(scenario);
      if (!rows.has(id)) rows.set(id, { scenario, cells: targets.map(() => undefined) });
      rows.get(id)!.cells[column] = scenario;
    }
  });
  return [...rows.values()]
    .map((row) => ({ ...row, diagnosis: diagnose(targets, row.cells) }))
    .sort((a, b) => inFileOrder(a.scenario, b.scenario));
}
