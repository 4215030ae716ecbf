import { edgesFrom, intersection, rectangleFrom, union } from '../../geometry/edges';
import { grown, type Rectangle, type Size } from '../../geometry/vector';
import { Pixels } from '../../screen/pixels';
import { askOwner } from '../ask-page';
import type { PageDriver } from '../page-driver';
import type { Question, Subject, Verdict, Verdicts } from '../protocol';
import { EDGE_REACH, Series } from './series';

/** Whether the subjects are hidden in each screenshot. Neither a steady change nor a blink keeps to this pattern. */
const HIDDEN_IN_TURN = [false, true, false, false, true, true, false, true, true, true, false, false];

/** In whole pixels, with a rim, since a pixel is judged along with those around it. */
function frameAround(subjects: readonly Subject[], viewport: Size): Rectangle {
  const { left, top, right, bottom } = subjects.flatMap(({ areas }) => areas.map(edgesFrom)).reduce(union);
  const whole = { left: Math.floor(left), top: Math.floor(top), right: Math.ceil(right), bottom: Math.ceil(bottom) };
  return rectangleFrom(
    intersection(edgesFrom(grown(rectangleFrom(whole), EDGE_REACH)), edgesFrom({ x: 0, y: 0, ...viewport })),
  );
}

/** Answers a document's questions by screenshots with and without what they are about. */
class Trial {
  readonly verdicts: Record<string, Verdict> = {};
  /** Any key leads to the frame that asked. */
  private readonly address: string;

  constructor(
    private readonly driver: PageDriver,
    private readonly questions: readonly Question[],
    private readonly viewport: Size,
  ) {
    this.address = questions[0]!.key;
  }

  async run(): Promise<void> {
    const keys = this.questions.map(({ key }) => key);
    for (const key of keys) this.verdicts[key] = {};
    try {
      await this.lookAtAll(await this.lookAtAll(keys, false), true);
    } finally {
      await askOwner(this.driver, 'endTrial', this.address);
    }
  }

  /** Returns those that scrolling may yet show. */
  private async lookAtAll(keys: readonly string[], scrolls: boolean): Promise<string[]> {
    const unsettled: string[] = [];
    for (let left = keys; left.length > 0;) {
      const subjects = await askOwner(this.driver, 'stageTrial', left, { scrolls, viewport: this.viewport });
      if (!subjects) break;
      await this.lookAt(subjects.filter(({ areas }) => areas.length > 0));
      for (const { key, isFinal } of subjects) if (!isFinal && !this.verdicts[key]!.shows) unsettled.push(key);
      left = left.filter((key) => !subjects.some((subject) => subject.key === key));
    }
    return unsettled;
  }

  private async lookAt(subjects: readonly Subject[]): Promise<void> {
    if (subjects.length === 0) return;
    const all = await this.photograph(subjects, false);
    for (const [index, { key, corner }] of subjects.entries()) {
      const series = all[index]!;
      const isAboutCovers = this.questions.find((question) => question.key === key)!.about === 'covers';
      const [bare] = isAboutCovers ? await this.photograph(subjects, true) : [];
      const part: Rectangle | undefined = bare?.partMissingFrom(series);
      const covered = part && corner && { ...part, x: part.x - corner.x, y: part.y - corner.y };
      this.verdicts[key] = series.isEmpty ? {} : { shows: series.shows(), covered };
    }
    await askOwner(this.driver, 'endPoses', this.address);
  }

  private async photograph(subjects: readonly Subject[], isBare: boolean): Promise<Series[]> {
    const all = subjects.map(({ areas }) => new Series(areas));
    const frame = frameAround(subjects, this.viewport);
    let last: { readonly png: Buffer; readonly pixels: Pixels }[] = [];
    for (const isHidden of HIDDEN_IN_TURN) {
      const posed = await askOwner(this.driver, 'pose', this.address, { isHidden, isBare });
      const part = await this.driver.screenshotOf?.(frame, this.viewport);
      const png = Buffer.from(part ?? (await this.driver.screenshot()));
      // Decoding takes as long as the screenshot, and a page at rest gives the same bytes again.
      const pixels =
        last.find((each) => each.png.equals(png))?.pixels ?? (await Pixels.of(png, part ? frame : this.viewport));
      last = [{ png, pixels }, ...last.slice(0, 2)];
      for (const series of all) series.add(pixels, part ? frame : { x: 0, y: 0 }, isHidden);
      if (all.every((series) => series.isConclusive(!!posed?.isLively))) break;
    }
    return all;
  }
}

/** `asked` has a list for each frame. */
export async function judgeByPixels(
  driver: PageDriver,
  asked: readonly (readonly Question[])[],
  viewport: Size,
): Promise<Verdicts> {
  const verdicts: Record<string, Verdict> = {};
  for (const questions of asked) {
    const trial = new Trial(driver, questions, viewport);
    await trial.run();
    Object.assign(verdicts, trial.verdicts);
  }
  return verdicts;
}
