import { describeFinding } from '../specs/judging/describe';
import { isBroken, type Finding } from '../specs/judging/specification';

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

export interface Sweep {
  readonly ranges: readonly BrokenRange[];
  /** Those of the widths at which all held. */
  readonly findings: readonly Finding[];
}

const identityOf = ({ artifact, requirement }: Finding): string => `${artifact}\n${requirement}`;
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
  const stateAt = async (width: number): Promise<string> => {
    if (!brokenByWidth.has(width)) {
      const findings = await judgeAt(width);
      brokenByWidth.set(width, findings.filter(isBroken));
      for (const finding of findings) {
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
  return { ranges: rangesIn(brokenByWidth), findings: [...tightest.values()] };
}

export function describeSweep({ ranges }: Sweep, widths: Widths): string {
  const lines = ranges.map(({ from, to, worst, worstAt }) => {
    const where = from === to ? `at width ${from}` : `at widths ${from} to ${to}, worst at ${worstAt}`;
    return `  ${where}: ${describeFinding(worst)}`;
  });
  return [`The layout breaks between widths ${widths.from} and ${widths.to}:`, ...lines].join('\n');
}
