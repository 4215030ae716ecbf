import type { DetectingTestIds, HitTesting, Locators, Measurement, Measuring, Scrolling } from '../screen/roles';
import type { Point } from '../specs/geometry/vector';
import type { Inquiry } from '../specs/layout/details';
import { idOfRendered } from '../specs/layout/find-artifact';
import { NameIndex, wordsOf } from '../support/names';
import { askOwner, askPage, inForeignFrame } from './ask-page';
import { measurePage } from './measure-page';
import { OpenPage, type PageSetup } from './open-page';
import type { FrameDriver } from './page-driver';
import { BY_ID, type Question } from './protocol';

async function obstacleIn(frame: FrameDriver, question: Question, point: Point): Promise<string | undefined> {
  const { obstacle, frame: placement } = await askPage(frame, 'hit', question, point);
  if (!placement) return obstacle;
  return inForeignFrame(frame, 0, (child) => obstacleIn(child, { ...question, placement }, point));
}

/** Turns the names of artifacts into questions for a page. */
export class PageMeasurer implements Measuring, HitTesting, Scrolling, DetectingTestIds {
  private testIdAttributes?: readonly string[];

  constructor(
    private readonly page: OpenPage,
    private readonly setup: PageSetup,
  ) {
    this.testIdAttributes = setup.testIdAttributes;
  }

  measure(artifacts: readonly string[], invented: Locators = {}, inquiry?: Inquiry): Promise<Measurement> {
    const question = { ...this.questionAbout(artifacts, invented), inquiry };
    return this.page.ask((driver) => measurePage(driver, question));
  }

  obstacleAt(point: Point, artifact: string, id?: string): Promise<string | undefined> {
    const question = this.questionAbout([artifact], id ? { [artifact]: BY_ID + id } : {});
    return this.page.ask((driver) => obstacleIn(driver, question, point));
  }

  async scrollTo(artifact: string, id?: string): Promise<void> {
    const element = id ?? idOfRendered((await this.measure([artifact])).layout, artifact);
    if (element) await this.page.ask((driver) => askOwner(driver, 'scrollTo', element));
  }

  async detectTestIdAttribute(): Promise<string> {
    const attribute = await this.page.ask((driver) => askPage(driver, 'testIdAttribute'));
    this.testIdAttributes = [attribute];
    return attribute;
  }

  /** The locators that come with the question win over the config's. */
  private questionAbout(artifacts: readonly string[], given: Locators): Question {
    const configured = Object.entries(this.setup.artifacts);
    const locators = new NameIndex([...Object.entries(given), ...configured]);
    const distinct = new Map(artifacts.map((name) => [wordsOf(name), name]));
    return {
      wanted: [...distinct.values()].map((name) => ({ name, locator: locators.get(name)[0] })),
      mapped: configured.filter(([name]) => !distinct.has(wordsOf(name))).map(([name, locator]) => ({ name, locator })),
      testIdAttributes: this.testIdAttributes,
      hideScrollbars: this.page.driver.hasScrollbars,
    };
  }
}
