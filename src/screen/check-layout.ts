import { isBroken, UNMARKED, type Finding, type ShapeSpecification } from '../specs/judging/specification';
import type { Layout } from '../scene/layout';
import { watchUntilGood } from './at-rest';
import type { Measuring } from './screen';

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

/** With `retry` off, the first look at a resting screen decides, as it must in a sweep. */
export async function judgeAtRest(
  screen: Measuring,
  specification: ShapeSpecification,
  { tolerance, timeout }: Judging,
  retry = true,
): Promise<Judgement> {
  const { artifacts } = specification;
  const { layout, moving, outcome } = await watchUntilGood({
    artifacts,
    timeout,
    measure: (names) => screen.measure(names, undefined, specification.inquiry),
    judge: (seen) => specification.judge(seen, tolerance),
    mayPulse: specification.mayPulse,
    isGood: (findings) => !retry || !findings.some(isBroken),
  });
  if (!moving) return { layout, findings: outcome };
  const backdrop = outcome.find(isBroken)?.backdrop;
  return { layout, neverRested: true, findings: [...outcome, { ...restless(artifacts, moving, timeout), backdrop }] };
}
