import { describeFinding } from '../specs/judging/describe';
import { isBroken, type Finding } from '../specs/judging/specification';
import { groupedBy } from '../support/add-to';

export interface Widths {
  readonly from: number;
  readonly to: number;
  readonly step: number;
}

/** A requirement that is broken at every width of a range. `worst` is its finding at `worstAt`. */
interface BrokenRange {
  readonly from: number;
  to: number;
  worst: Finding;
  worstAt: number;
}

/** One line of a sweep's report. */
export interface Breakage {
  readonly ranges: readonly { readonly from: number; readonly to: number }[];
  readonly worst: Finding;
  readonly worstAt: number;
}

export interface Sweep {
  readonly ranges: readonly BrokenRange[];
  /** Those of the widths at which all held. */
  readonly findings: readonly Finding[];
}

const identityOf = ({ fault, artifact, requirement }: Finding): string =>
  fault?.identity ?? `${artifact}\n${requirement}`;
const severityOf = ({ spare = -Infinity }: Finding): number => -spare;

function rangesIn(brokenByWidth: ReadonlyMap<number, Finding[]>): BrokenRange[] {
  const ranges: BrokenRange[] = [];
  let open = new Map<string, BrokenRange>();
  for (const [width, broken] of [...brokenByWidth].sort(([a], [b]) => a - b)) {
    const stillOpen = new Map<string, BrokenRange>();
    for (const finding of broken) {
      const earlier = stillOpen.get(identityOf(finding)) ?? open.get(identityOf(finding));
      const range = earlier ?? { from: width, to: width, worst: finding, worstAt: width };
      if (!earlier) ranges.push(range);
      range.to = width;
      if (severityOf(finding) > severityOf(range.worst)) Object.assign(range, { worst: finding, worstAt: width });
      stillOpen.set(identityOf(finding), range);
    }
    open = stillOpen;
  }
  return ranges;
}

/** Judges at each step, and narrows every change between two steps down to the pixel. */
export async function sweepWidths(
  { from, to, step }: Widths,
  judgeAt: (width: number) => Promise<readonly Finding[]>,
): Promise<Sweep> {
  const brokenByWidth = new Map<number, Finding[]>();
  const tightest = new Map<string, Finding>();
  const metOnce = new Set<string>();
  const stateAt = async (width: number): Promise<string> => {
    if (!brokenByWidth.has(width)) {
      const findings = await judgeAt(width);
      brokenByWidth.set(width, findings.filter(isBroken));
      for (const finding of findings) {
        if (finding.isNeededAtOneWidth && !isBroken(finding)) metOnce.add(identityOf(finding));
        const known = tightest.get(identityOf(finding));
        if (!known || severityOf(finding) > severityOf(known)) tightest.set(identityOf(finding), finding);
      }
    }
    return brokenByWidth.get(width)!.map(identityOf).join('\n');
  };
  const narrow = async (low: number, high: number): Promise<void> => {
    if ((await stateAt(low)) === (await stateAt(high)) || high - low <= 1) return;
    const middle = Math.floor((low + high) / 2);
    await narrow(low, middle);
    await narrow(middle, high);
  };
  for (let width = from; width === from || width < to; width += step) await narrow(width, Math.min(width + step, to));
  const ranges = rangesIn(brokenByWidth).filter(({ worst }) => !metOnce.has(identityOf(worst)));
  return { ranges, findings: [...tightest.values()] };
}

/** An audit's fault is one breakage, however often it comes and goes. A rule may break in another way in each range. */
export function breakagesIn({ ranges }: Sweep): Breakage[] {
  const groups = groupedBy(ranges, (range) => range.worst.fault?.identity ?? range);
  return groups.map((group) => {
    const { worst, worstAt } = group.reduce((a, b) => (severityOf(b.worst) > severityOf(a.worst) ? b : a));
    return { ranges: group.map(({ from, to }) => ({ from, to })), worst, worstAt };
  });
}

function describeWidths({ ranges, worstAt }: Breakage): string {
  const spans = ranges.map(({ from, to }) => (from === to ? `${from}` : `${from} to ${to}`)).join(' and ');
  return spans === `${worstAt}` ? `at width ${spans}` : `at widths ${spans}, worst at ${worstAt}`;
}

export function describeSweep(sweep: Sweep, widths: Widths): string {
  const lines = breakagesIn(sweep).map((each) => `  ${describeWidths(each)}: ${describeFinding(each.worst)}`);
  return [`The layout breaks between widths ${widths.from} and ${widths.to}:`, ...lines].join('\n');
}
