import type { Point } from '../../geometry/vector';
import type { MeasureOptions } from '../../scene/details';
import { idOfRendered } from '../../scene/find-artifact';
import type { Candidate } from '../../scene/layout';
import { hasEvery, namesBehind, picksFromList } from '../../scene/list-names';
import type { DetectingTestIds, HitTesting, Locators, Measurement, Measuring, Scrolling } from '../../screen/screen';
import { checkTextChanges, type TextChanges } from '../../screen/text-changes';
import { NameIndex, wordsOf } from '../../support/names';
import { askOwner, askPage, firstCallTo, inForeignFrame } from '../ask-page';
import type { OpenPage, PageSetup } from '../open-page';
import type { FrameDriver } from '../page-driver';
import { BY_ID, type MeasureRequest } from '../protocol';
import { DEFAULT_REQUEST_WAIT, type Waits } from '../requests';
import { measureOnceArrived } from './arrival';
import { CanvasWatch } from './canvas-watch';
import { FrameSkipper } from './frame-skipper';
import { measurePage } from './measure-page';

async function obstacleIn(frame: FrameDriver, request: MeasureRequest, point: Point): Promise<string | undefined> {
  const { obstacle, frame: placement } = await askPage(frame, 'hit', request, point);
  if (!placement) return obstacle;
  return inForeignFrame(frame, 0, (child) => obstacleIn(child, { ...request, placement }, point));
}

/** Turns the names of artifacts into questions for a page. */
export class PageMeasurer implements Measuring, HitTesting, Scrolling, DetectingTestIds {
  readonly frames: FrameSkipper;
  private testIdAttributes?: readonly string[];
  private textChanges?: TextChanges;
  /** What a measurement has shown of a name. Until then, one that starts with an ordinal is expected to be a list's. */
  private readonly isOfList = new Map<string, boolean>();
  private readonly waits: Waits;
  private readonly canvases: CanvasWatch;

  constructor(
    private readonly page: OpenPage,
    private readonly setup: PageSetup,
  ) {
    this.frames = new FrameSkipper(page);
    this.canvases = new CanvasWatch(page);
    this.testIdAttributes = setup.testIdAttributes;
    this.waits = setup.waits ?? { request: DEFAULT_REQUEST_WAIT, busy: DEFAULT_REQUEST_WAIT };
  }

  async measure(artifacts: readonly string[], invented: Locators = {}, inquiry?: MeasureOptions): Promise<Measurement> {
    const isReadAsList = (name: string): boolean => hasEvery(name) || (this.isOfList.get(name) ?? picksFromList(name));
    const names = artifacts.flatMap((name) => (isReadAsList(name) ? namesBehind(name) : name));
    const request = { ...this.requestFor(names, invented), inquiry, needsAncestors: artifacts.some(isReadAsList) };
    const measurement = await measureOnceArrived(
      this.page,
      {
        ...request,
        inertAt: this.frames.inertAt,
        waits: inquiry?.whileLoading ? undefined : this.waits,
      },
      this.canvases,
    );

    const isNoIndicator = (each: Candidate): boolean =>
      each.state === 'seen' && each.details?.isLoadingIndicator === false;
    if (inquiry?.whileLoading && names.flatMap((name) => measurement.layout.candidates(name)).some(isNoIndicator))
      return this.measure(artifacts, invented, { ...inquiry, whileLoading: false });
    // The parts of a name are asked for only if nothing has that very name, or "sign in button" would look for a sign.
    const isMissing = (name: string): boolean => measurement.layout.candidates(name).length === 0;
    const newLists = artifacts.filter((name) => !isReadAsList(name) && isMissing(name) && namesBehind(name).length > 1);
    for (const name of artifacts) if (!this.isOfList.has(name) && !isMissing(name)) this.isOfList.set(name, false);
    for (const name of newLists) this.isOfList.set(name, true);
    if (newLists.length > 0) return this.measure(artifacts, invented, inquiry);
    return { ...measurement, layout: { ...measurement.layout, allNames: () => this.namesToSuggest(request) } };
  }

  private async namesToSuggest(request: MeasureRequest): Promise<readonly string[]> {
    const asked = { ...request, inquiry: undefined, suggestsNames: true };
    return (await this.page.ask((driver) => measurePage(driver, asked, this.canvases))).layout.names;
  }

  async changeText(changes: TextChanges): Promise<void> {
    checkTextChanges(changes);
    this.textChanges = { ...this.textChanges, ...changes };
    await this.page.driver.addInitScript?.(firstCallTo('changeTextFromStart', this.textChanges));
    await this.keepTextChanged();
  }

  /** A measurement changes what text is left. This is for a step that looks by its own means. */
  async keepTextChanged(): Promise<void> {
    if (this.textChanges && this.page.isOpen) await this.measure([]);
  }

  obstacleAt(point: Point, artifact: string, id?: string): Promise<string | undefined> {
    const request = this.requestFor([artifact], id ? { [artifact]: BY_ID + id } : {});
    return this.page.ask((driver) => obstacleIn(driver, request, point));
  }

  async scrollTo(artifact: string, id?: string): Promise<void> {
    const element = id ?? idOfRendered((await this.measure([artifact])).layout, artifact);
    if (element) await this.page.ask((driver) => askOwner(driver, 'scrollTo', element));
  }

  inventNames(): Promise<string[]> {
    return this.page.ask((driver) => askPage(driver, 'inventNames', this.requestFor([], {})));
  }

  spokenNames(): Promise<string[]> {
    return this.page.ask((driver) => askPage(driver, 'spokenNames', this.requestFor([], {})));
  }

  async detectTestIdAttribute(): Promise<string> {
    const attribute = await this.page.ask((driver) => askPage(driver, 'testIdAttribute'));
    this.testIdAttributes = [attribute];
    return attribute;
  }

  /** The locators that come with the request win over the config's. */
  private requestFor(artifacts: readonly string[], given: Locators): MeasureRequest {
    const configured = Object.entries(this.setup.artifacts);
    const locators = new NameIndex([...Object.entries(given), ...configured]);
    const distinct = new Map(artifacts.map((name) => [wordsOf(name), name]));
    return {
      wanted: [...distinct.values()].map((name) => ({ name, locator: locators.get(name)[0] })),
      mapped: configured.filter(([name]) => !distinct.has(wordsOf(name))).map(([name, locator]) => ({ name, locator })),
      testIdAttributes: this.testIdAttributes,
      textChanges: this.textChanges,
      hideScrollbars: this.page.driver.hasScrollbars,
    };
  }
}
