// The pictures of a failure. One will do for drawn rules, but an audit's faults may lie anywhere on a long page.
import { centreOf } from '../specs/geometry/parallelogram';
import { describeFailure } from '../specs/judging/describe';
import { isBroken, type Finding, type ShapeSpecification } from '../specs/judging/specification';
import type { Layout } from '../specs/layout/layout';
import { redact } from '../support/secrets';
import { type Failure, type Judgement, screenshotOf, writeFailure } from './check-layout';
import type { Capturing, Looking, Measuring } from './roles';

/** Some findings, and a screenshot of the moment at which they were measured. */
export interface Scene extends Judgement {
  readonly screenshot?: Uint8Array;
}

export type Photographable = Measuring & Partial<Capturing & Looking>;

export const MOST_SCENES = 20;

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
): Promise<Scene[]> {
  const broken = findings.filter(isBroken);
  const inView = broken.filter((finding) => !screen.lookAt || isInView(finding, layout));
  const scenes: Scene[] = [];
  if (inView.length > 0) scenes.push({ layout, findings: inView, screenshot: await screenshotOf(screen) });

  let waiting = broken.filter((finding) => !inView.includes(finding)).map(({ fault }) => fault!);
  if (waiting.length === 0) return scenes;
  try {
    while (waiting.length > 0 && scenes.length < MOST_SCENES) {
      const next = waiting[0]!;
      await screen.lookAt!(next.id);
      const { layout: scrolled } = await screen.measure([], undefined, specification.inquiry);
      const identities = new Set<string | undefined>(waiting.map(({ identity }) => identity));
      const shown = specification
        .judge(scrolled, 0)
        .filter(({ fault }) => identities.has(fault?.identity))
        .filter((finding) => finding.fault!.identity === next.identity || isInView(finding, scrolled));
      if (shown.length > 0) scenes.push({ layout: scrolled, findings: shown, screenshot: await screenshotOf(screen) });
      const done = new Set([next.identity, ...shown.map(({ fault }) => fault!.identity)]);
      waiting = waiting.filter(({ identity }) => !done.has(identity));
    }
  } finally {
    await screen.lookBack?.();
  }
  return scenes;
}

export const describeJudgement = ({ findings, layout }: Judgement): string =>
  describeFailure(findings.filter(isBroken), layout.viewport);

/** Writes a drawing of each scene, and lists them under the headline. */
export function writeScenes(scenes: readonly Scene[], folder: string, title: string, headline: string): Failure {
  const drawings = scenes.flatMap((scene) => writeFailure(scene, folder, title, scene.screenshot).drawings);
  const paths = drawings.map(({ path }) => `Failure drawing: ${path}`);
  return { message: [redact(headline), ...paths].join('\n'), drawings };
}
