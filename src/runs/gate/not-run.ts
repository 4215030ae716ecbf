import { inFileOrder, matrixOf } from '../results/matrix';
import { placeOf, type Results, type Scenario } from '../results/results';

export interface NotRun extends Scenario {
  readonly reason: 'not applicable' | 'skipped' | 'not selected';
}

/** The scenarios that ran on no target, so that the verdict shows what it does not cover. */
export function scenariosNotRun(results: Results): NotRun[] {
  const byPlace = new Map<string, NotRun>();
  for (const scenario of results.targets.flatMap(({ unselected = [] }) => unselected)) {
    byPlace.set(placeOf(scenario), { ...scenario, reason: 'not selected' });
  }
  for (const { scenario, cells } of matrixOf(results)) {
    const { feature, name, uri, line } = scenario;
    const statuses = cells.flatMap((cell) => cell?.status ?? []);
    const reason = statuses.includes('skipped') ? 'skipped' : 'not applicable';
    const hasRun = statuses.some((status) => status !== 'skipped' && status !== 'not-applicable');
    if (hasRun) byPlace.delete(placeOf(scenario));
    else byPlace.set(placeOf(scenario), { feature, name, uri, line, reason });
  }
  return [...byPlace.values()].sort(inFileOrder);
}
