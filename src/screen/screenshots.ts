// The pictures of a failure. One will do for drawn rules, but an audit's faults may lie anywhere on a long page.
import { centreOf } from '../geometry/parallelogram';
import { isBroken, type Finding, type ShapeSpecification } from '../specs/judging/specification';
import type { Layout } from '../scene/layout';
import type { Judgement } from './check-layout';
import type { Capturing, Looking, Measuring } from './screen';

/** Some findings, and a screenshot of the moment at which they were measured. */
export interface Shot extends Judgement {
  readonly screenshot?: Uint8Array;
}

export type Photographable = Measuring & Partial<Capturing & Looking>;

export const MOST_SHOTS = 20;

/** A missing picture must not hide the failure that it was meant to show. */
export const screenshotOf = async (screen: Partial<Capturing>): Promise<Uint8Array | undefined> =>
  screen.screenshot?.().catch(() => undefined);

function isInView({ fault, measured: [mark] }: Finding, { viewport }: Layout): boolean {
  if (!fault || !mark) return true;
  const { y } = centreOf(mark.shape);
  return y >= 0 && y <= viewport.height;
}

/** Scrolls to each broken finding that is out of view, and then scrolls back. */
export async function photograph(
  screen: Photographable,
  specification: ShapeSpecification,
  { layout, findings }: Judgement,
): Promise<Shot[]> {
  const inView = findings.filter((finding) => !screen.lookAt || isInView(finding, layout));
  const shots: Shot[] = [];
  if (inView.some(isBroken)) shots.push({ layout, findings: inView, screenshot: await screenshotOf(screen) });

  let waiting = findings.filter((finding) => screen.lookAt && !isInView(finding, layout)).map(({ fault }) => fault!);
  if (waiting.length === 0) return shots;
  try {
    while (waiting.length > 0 && shots.length < MOST_SHOTS) {
      const next = waiting[0]!;
      await screen.lookAt!(next.id);
      const { layout: scrolled } = await screen.measure([], undefined, specification.inquiry);
      const identities = new Set<string | undefined>(waiting.map(({ identity }) => identity));
      const shown = specification
        .judge(scrolled, 0)
        .filter(({ fault }) => identities.has(fault?.identity))
        .filter((finding) => finding.fault!.identity === next.identity || isInView(finding, scrolled));
      if (shown.length > 0) shots.push({ layout: scrolled, findings: shown, screenshot: await screenshotOf(screen) });
      const done = new Set([next.identity, ...shown.map(({ fault }) => fault!.identity)]);
      waiting = waiting.filter(({ identity }) => !done.has(identity));
    }
  } finally {
    await screen.lookBack?.();
  }
  return shots;
}

/** The judgement with its pictures, if anything is broken. */
export async function failureIn(
  screen: Photographable,
  specification: ShapeSpecification,
  judgement: Judgement,
): Promise<(Judgement & { shots: Shot[] }) | undefined> {
  if (!judgement.findings.some(isBroken)) return undefined;
  return { ...judgement, shots: await photograph(screen, specification, judgement) };
}
