import type { Layout } from '../scene/layout';
import { byNeeds, isBroken, UNMARKED, type Finding, type ShapeSpecification } from '../specs/judging/specification';
import { InputError } from '../support/errors';
import { watchUntilGood } from './at-rest';
import { pictureShowing } from './record/picture';
import type { Capturing, Measuring } from './screen';

export interface Judging {
  readonly tolerance: number;
  readonly timeout: number;
}

export interface Judgement {
  readonly layout: Layout;
  readonly findings: readonly Finding[];
  readonly neverRested?: boolean;
}

function restless(artifacts: readonly string[], moving: string, timeout: number): Finding {
  const artifact = artifacts.slice(0, 3).join('", "') + (artifacts.length > 3 ? '", "…' : '');
  const problems = [`the screen did not come to rest within ${timeout} ms: ${moving}`];
  return { artifact, requirement: '“is at rest”', problems, ...UNMARKED };
}

async function findingsOn(
  screen: Measuring & Partial<Capturing>,
  specification: ShapeSpecification,
  layout: Layout,
  tolerance: number,
): Promise<Finding[]> {
  const findings = specification.judge(layout, tolerance);
  if (!specification.judgeLooks) return findings;
  const screenshot = await pictureShowing(screen, layout, specification.artifacts);
  try {
    return [...findings, ...specification.judgeLooks(layout, screenshot)];
  } catch (error) {
    // What is known to be wrong counts for more than what cannot be told.
    if (error instanceof InputError && findings.some(isBroken)) return findings;
    throw error;
  }
}

async function judgeOnce(
  screen: Measuring,
  specification: ShapeSpecification,
  { tolerance, timeout }: Judging,
  retry: boolean,
): Promise<Judgement> {
  const { artifacts } = specification;
  const { layout, moving, outcome } = await watchUntilGood({
    artifacts,
    timeout,
    measure: (names) => screen.measure(names, undefined, specification.inquiry),
    judge: (seen) => findingsOn(screen, specification, seen, tolerance),
    mayPulse: specification.mayPulse,
    holdsThroughout: specification.holdsThroughout,
    isGood: (findings) => !findings.some(isBroken),
    looksOnce: !retry,
  });
  if (!moving) return { layout, findings: outcome };
  const backdrop = outcome.find(isBroken)?.backdrop;
  return { layout, neverRested: true, findings: [...outcome, { ...restless(artifacts, moving, timeout), backdrop }] };
}

/** With `retry` off, the first look at a resting screen decides, as it must in a sweep. */
export async function judgeAtRest(
  screen: Measuring,
  specification: ShapeSpecification,
  judging: Judging,
  retry = true,
): Promise<Judgement> {
  const groups = byNeeds(specification);
  if (groups.length === 1) return judgeOnce(screen, specification, judging, retry);

  const holds = ({ findings }: Judgement): boolean => !findings.some(isBroken);
  const end = performance.now() + judging.timeout;
  async function judgeEach(some: readonly ShapeSpecification[], waits: boolean): Promise<Judgement[]> {
    const judgements: Judgement[] = [];
    for (const group of some)
      judgements.push(await judgeOnce(screen, group, judging, waits && judgements.every(holds)));
    return judgements;
  }
  while (true) {
    let judgements = await judgeEach(groups, retry);
    // While one group was waited for, an earlier one may have stopped holding.
    if (retry && judgements.every(holds))
      judgements = [...(await judgeEach(groups.slice(0, -1), false)), judgements.at(-1)!];
    if (retry && !judgements.every(holds) && performance.now() < end) continue;
    const restlessLast = judgements.toSorted((a, b) => Number(!!a.neverRested) - Number(!!b.neverRested));
    return { ...restlessLast.at(-1)!, findings: restlessLast.flatMap(({ findings }) => findings) };
  }
}
