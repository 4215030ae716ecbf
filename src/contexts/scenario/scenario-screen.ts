import { AppError, InputError } from '../../support/errors';
import type { Size } from '../../specs/geometry/vector';
import { slackOf } from '../../specs/judging/describe';
import { isBroken, type ShapeSpecification } from '../../specs/judging/specification';
import { findArtifact } from '../../specs/layout/find-artifact';
import { judgeAtRest, screenshotOf, writeFailure, type Judgement, type Judging } from '../../screen/check-layout';
import { describeSweep, sweepWidths } from '../../screen/sweep';
import { tapArtifact } from '../../screen/tap';
import { checkViewport } from '../../screen/viewport';
import type { Orientation, ScreenHandle, Verdict, Widths } from '../test-context';
import { eventually } from '../../support/waiting';
import type { Reporter } from './reporter';
import type { ScenarioClient } from './scenario-client';

export interface ScreenSettings extends Judging {
  readonly failuresFolder: string;
  readonly title: string;
  readonly reporter: Reporter;
}

const PASSED: Verdict = { passed: true, message: '' };

export class ScenarioScreen implements ScreenHandle {
  constructor(
    private readonly client: ScenarioClient,
    private readonly settings: ScreenSettings,
  ) {}

  async resize(viewport: Size): Promise<void> {
    checkViewport(viewport);
    await this.client.resize(viewport);
  }

  rotate(orientation: Orientation): Promise<void> {
    return this.client.rotate(orientation);
  }

  async tap(artifact: string): Promise<void> {
    const opened = await this.client.opened();
    const tapping = {
      measure: (names: readonly string[]) => this.client.measure(names),
      tap: opened.tap.bind(opened),
      obstacleAt: opened.obstacleAt?.bind(opened),
    };
    await tapArtifact(tapping, artifact, this.settings.timeout);
  }

  /** A screen that does not scroll only has to show the artifact. */
  async scrollTo(artifact: string): Promise<void> {
    const opened = await this.client.opened();
    await eventually(async () => {
      await opened.scrollTo?.(artifact);
      const found = findArtifact((await opened.measure([artifact])).layout, artifact);
      if (found.state !== 'seen') throw new AppError(`"${artifact}" cannot be scrolled into view: ${found.problem}`);
    }, this.settings.timeout);
  }

  async check(specification: ShapeSpecification): Promise<Verdict> {
    const judgement = await judgeAtRest(this.client, specification, this.settings);
    this.settings.reporter.slack?.(slackOf(judgement.findings));
    return judgement.findings.some(isBroken) ? this.failure(judgement) : PASSED;
  }

  async sweep(specification: ShapeSpecification, widths: Widths): Promise<Verdict> {
    const before = this.client.viewport;
    if (widths.from > widths.to || widths.step < 1)
      throw new InputError('A sweep goes from narrow to wide, in steps of 1 or more.');
    checkViewport({ ...before, width: widths.to });
    let last: Judgement | undefined;
    const judgeAt = async (width: number): Promise<Judgement> => {
      // A screen that does not come to rest would take the whole time-out again at every width.
      if (last?.neverRested) return last;
      await this.resize({ ...before, width });
      // Only the first width waits for late elements.
      return (last = await judgeAtRest(this.client, specification, this.settings, width === widths.from));
    };
    try {
      const sweep = await sweepWidths(widths, async (width) => (await judgeAt(width)).findings);
      if (last?.neverRested) return await this.failure(last);
      this.settings.reporter.slack?.(slackOf(sweep.findings));
      const [first] = sweep.ranges;
      if (!first) return PASSED;
      const { layout } = await judgeAt(first.worstAt);
      return await this.failure({ layout, findings: [first.worst] }, describeSweep(sweep, widths));
    } finally {
      await this.client.resize(before);
    }
  }

  private async failure(judgement: Judgement, headline?: string): Promise<Verdict> {
    const { failuresFolder, title, reporter } = this.settings;
    const screenshot = await screenshotOf(await this.client.opened());
    const { message, drawings } = writeFailure(judgement, failuresFolder, title, screenshot, headline);
    for (const drawing of drawings) reporter.drawing(drawing);
    return { passed: false, message };
  }
}
