import {
  dragOnto,
  forEachItem,
  hoverOver,
  readText,
  scrollIntoView,
  tapArtifact,
  typeInto,
} from '../../screen/actions';
import { chooseIn } from '../../screen/choose';
import { parseKeys } from '../../screen/keys';
import { InputError } from '../../support/errors';
import type { Size } from '../../specs/geometry/vector';
import { slackOf } from '../../specs/judging/describe';
import { isBroken, type ShapeSpecification } from '../../specs/judging/specification';
import { judgeAtRest, screenshotOf, writeFailure, type Judgement, type Judging } from '../../screen/check-layout';
import { describeSweep, sweepWidths } from '../../screen/sweep';
import { checkViewport } from '../../screen/viewport';
import { keepPassword } from '../../support/secrets';
import type { Orientation, ScreenHandle, Verdict, Widths } from '../test-context';
import { LazyClient } from './lazy-client';
import type { Reporter } from './reporter';

export interface ScreenSettings extends Judging {
  readonly failuresFolder: string;
  readonly title: string;
  readonly reporter: Reporter;
}

const PASSED: Verdict = { passed: true, message: '' };

export class ScenarioScreen implements ScreenHandle {
  constructor(
    private readonly client: LazyClient,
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
    const screen = await this.client.screenInRole();
    await this.forEach(artifact, (item, timeout) => tapArtifact(screen, item, timeout));
  }

  async scrollTo(artifact: string): Promise<void> {
    const screen = await this.client.screenInRole();
    await this.forEach(artifact, (item, timeout) => scrollIntoView(screen, item, timeout));
  }

  async type(artifact: string, text: string): Promise<void> {
    const { reporter } = this.settings;
    const onPassword = (password: string): void => {
      keepPassword(password);
      reporter.password(password);
    };
    const screen = await this.client.screenInRole('type');
    await this.forEach(artifact, (item, timeout) => typeInto(screen, item, String(text), timeout, onPassword));
  }

  async press(key: string): Promise<void> {
    const keys = parseKeys(key);
    const screen = await this.client.screenInRole('press');
    // The page may still be loading the script that listens for the key.
    await screen.measure([]);
    await screen.press(keys);
  }

  async choose(artifact: string, option: string): Promise<void> {
    const screen = await this.client.screenInRole('optionsOf', 'select');
    await this.forEach(artifact, (item, timeout) => chooseIn(screen, item, option, timeout));
  }

  async hover(artifact: string): Promise<void> {
    const screen = await this.client.screenInRole('hover');
    await this.forEach(artifact, (item, timeout) => hoverOver(screen, item, timeout));
  }

  async drag(artifact: string, onto: string): Promise<void> {
    const screen = await this.client.screenInRole('drag');
    await this.forEach(artifact, (item, timeout) => dragOnto(screen, item, onto, timeout));
  }

  text(artifact: string): Promise<string> {
    return readText(this.client, artifact, this.settings.timeout);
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

  private forEach(artifact: string, act: (item: string, timeout: number) => Promise<void>): Promise<void> {
    const { timeout } = this.settings;
    return forEachItem(this.client, artifact, timeout, (item) => act(item, timeout));
  }

  private async failure(judgement: Judgement, headline?: string): Promise<Verdict> {
    const { failuresFolder, title, reporter } = this.settings;
    const screenshot = await screenshotOf(await this.client.opened());
    const { message, drawings } = writeFailure(judgement, failuresFolder, title, screenshot, headline);
    for (const drawing of drawings) reporter.drawing(drawing);
    return { passed: false, message };
  }
}
