import type { Size } from '../../geometry/vector';
import {
  dragOnto,
  forEachItem,
  hoverOver,
  longPressOn,
  readText,
  scrollIntoView,
  swipeOn,
  tapArtifact,
  typeInto,
  type Direction,
} from '../../screen/actions';
import { untilStarted } from '../../screen/at-rest';
import { attachTo, doubleTapOn, rightClickOn, slideTo } from '../../screen/browser-actions';
import { judgeAtRest, type Judgement } from '../../screen/check-layout';
import { chooseIn } from '../../screen/choose';
import { writeFailure, type FailedJudgement } from '../../screen/failure';
import { parseKeys } from '../../screen/keys';
import { describeListing, listNames } from '../../screen/record/name-listing';
import { failureIn } from '../../screen/screenshots';
import { sweepScreen } from '../../screen/sweep-screen';
import { checkViewport } from '../../screen/viewport';
import { slackOf } from '../../specs/judging/describe';
import type { ShapeSpecification } from '../../specs/judging/specification';
import { acceptingFile } from '../../specs/known/known-faults';
import type { DrawingCheck } from '../../specs/updating/drawing-check';
import { LockedRules } from '../../specs/updating/locked-rules';
import { shownPath } from '../../support/files/find-file';
import { writeNewFile } from '../../support/files/write-file';
import { redact } from '../../support/secrets';
import { checkDuration } from '../../support/waiting';
import { withMethods } from '../../support/with-methods';
import type { Ability } from '../capabilities';
import type { Client } from '../target';
import type { Orientation, ScreenHandle, Verdict, Widths } from '../test-context';
import { DrawingUpdater, notMended, type UpdateSettings } from './drawing-updater';
import type { LazyClient } from './lazy-client';
import type { Reporter } from './reporter';
import { readUpload } from './uploads';

export interface ScreenSettings extends UpdateSettings {
  readonly failuresFolder: string;
  readonly title: string;
  readonly scrollToTap: boolean;
  readonly knownFaults?: string;
  readonly reporter: Reporter;
}

/** In milliseconds. */
const LONGEST_HOLD = 60_000;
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
    const screen = await this.client.screenAbleTo();
    await this.forEach(artifact, (item, timeout) => tapArtifact(screen, item, timeout, this.settings.scrollToTap));
  }

  async scrollTo(artifact: string): Promise<void> {
    const screen = await this.client.screenAbleTo();
    await this.forEach(artifact, (item, timeout) => scrollIntoView(screen, item, timeout));
  }

  async type(artifact: string, text: string): Promise<void> {
    const screen = await this.client.screenAbleTo('type');
    await this.forEach(artifact, (item, timeout) => typeInto(screen, item, String(text), timeout));
  }

  async press(key: string): Promise<void> {
    const keys = parseKeys(key);
    const screen = await this.readyForKeys('press');
    await screen.press(keys);
  }

  async holdKey(key: string, milliseconds: number): Promise<void> {
    const keys = parseKeys(key);
    checkDuration(milliseconds, LONGEST_HOLD);
    const screen = await this.readyForKeys('holdKeys');
    await screen.holdKeys(keys, milliseconds);
  }

  async longPress(artifact: string, milliseconds: number): Promise<void> {
    checkDuration(milliseconds, LONGEST_HOLD);
    const screen = await this.client.screenAbleTo('longPress');
    await this.forEach(artifact, (item, timeout) =>
      longPressOn(screen, item, milliseconds, timeout, this.settings.scrollToTap),
    );
  }

  async swipe(artifact: string, direction: Direction): Promise<void> {
    const screen = await this.client.screenAbleTo('swipe');
    await this.forEach(artifact, (item, timeout) => swipeOn(screen, item, direction, timeout));
  }

  async choose(artifact: string, option: string): Promise<void> {
    const screen = await this.client.screenAbleTo('optionsOf', 'select');
    await this.forEach(artifact, (item, timeout) => chooseIn(screen, item, option, timeout));
  }

  async hover(artifact: string): Promise<void> {
    const screen = await this.client.screenAbleTo('hover');
    await this.forEach(artifact, (item, timeout) => hoverOver(screen, item, timeout));
  }

  async drag(artifact: string, onto: string): Promise<void> {
    const screen = await this.client.screenAbleTo('drag');
    await this.forEach(artifact, (item, timeout) => dragOnto(screen, item, onto, timeout));
  }

  async doubleTap(artifact: string): Promise<void> {
    const screen = await this.client.screenAbleTo('doubleTap');
    await this.forEach(artifact, (item, timeout) => doubleTapOn(screen, item, timeout, this.settings.scrollToTap));
  }

  async rightClick(artifact: string): Promise<void> {
    const screen = await this.client.screenAbleTo('rightClick');
    await this.forEach(artifact, (item, timeout) => rightClickOn(screen, item, timeout, this.settings.scrollToTap));
  }

  async typeAtFocus(text: string): Promise<void> {
    await (await this.readyForKeys('typeAtFocus')).typeAtFocus(String(text));
  }

  async setSlider(artifact: string, value: number): Promise<void> {
    const screen = await this.client.screenAbleTo('setSlider');
    await this.forEach(artifact, (item, timeout) => slideTo(screen, item, value, timeout));
  }

  async attach(artifact: string, file: string): Promise<void> {
    const upload = readUpload(file);
    const screen = await this.client.screenAbleTo('attach');
    await this.forEach(artifact, (item, timeout) => attachTo(screen, item, upload, timeout));
  }

  text(artifact: string): Promise<string> {
    return readText(this.client, artifact, this.settings.timeout);
  }

  async listNames(): Promise<void> {
    const { timeout, failuresFolder, title, reporter } = this.settings;
    const listing = await listNames(await this.client.screenAbleTo(), timeout);
    const path = shownPath(writeNewFile(failuresFolder, redact(title), '.names.svg', listing.svg));
    reporter.print(describeListing(listing, path));
  }

  async check(given: ShapeSpecification): Promise<Verdict> {
    const specification = acceptingFile(given, this.settings.knownFaults);
    const judgement = await judgeAtRest(await this.client.screenAbleTo(), specification, this.settings);
    this.locksFor(specification)?.note(judgement.findings).report('checks it in a step that an update cannot repeat');
    return this.report(specification, judgement);
  }

  async checkUpdating(checks: readonly DrawingCheck[]): Promise<Verdict | undefined> {
    const { observation } = this.settings.reporter;
    if (!observation) return undefined;
    const outlet = { observation, verdictOn: this.report.bind(this) };
    return new DrawingUpdater(await this.client.screenAbleTo(), this.settings, outlet).check(checks);
  }

  async sweep(given: ShapeSpecification, widths: Widths): Promise<Verdict> {
    const specification = acceptingFile(given, this.settings.knownFaults);
    this.client.kindWith('resize');
    const screen = withMethods(await this.client.screenAbleTo('resize'), {
      resize: (size) => this.client.resize(size),
    });
    const locks = this.locksFor(specification);
    const onJudged = (_: number, judgement: Judgement): void => void locks?.note(judgement.findings);
    const sweeping = { ...this.settings, viewport: this.client.viewport, widths, onJudged };
    const { findings, failure } = await sweepScreen(screen, specification, sweeping);
    this.settings.reporter.slack?.(slackOf(findings));
    locks?.report('checks it in a sweep');
    const verdict = this.verdictOn(failure);
    return failure && locks?.hasDrawings() ? notMended(verdict, 'a sweep has no one place for a box') : verdict;
  }

  /** The page may still be loading the script that listens for the key, or a game its first frame. */
  private async readyForKeys<Needed extends Ability>(
    ability: Needed,
  ): Promise<Client & Required<Pick<Client, Needed>>> {
    const screen = await this.client.screenAbleTo(ability);
    await untilStarted(screen, this.settings.timeout);
    return screen;
  }

  private locksFor(specification: ShapeSpecification): LockedRules | undefined {
    const { observation } = this.settings.reporter;
    return observation && new LockedRules(specification, observation);
  }

  private async report(specification: ShapeSpecification, judgement: Judgement): Promise<Verdict> {
    this.settings.reporter.slack?.(slackOf(judgement.findings));
    return this.verdictOn(await failureIn(await this.client.screenAbleTo(), specification, judgement));
  }

  private forEach(artifact: string, act: (item: string, timeout: number) => Promise<void>): Promise<void> {
    const { timeout } = this.settings;
    return forEachItem(this.client, artifact, timeout, (item) => act(item, timeout));
  }

  private verdictOn(failed: FailedJudgement | undefined): Verdict {
    if (!failed) return PASSED;
    const { failuresFolder, title, reporter } = this.settings;
    const failure = writeFailure(failed, failuresFolder, title);
    reporter.failure(failure);
    return { passed: false, message: failure.message };
  }
}
