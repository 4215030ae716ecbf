import type { Locator, Locators, Measurement, Screen } from '../screen/roles';
import type { Point } from '../specs/geometry/vector';
import { EnvironmentError, InputError, messageOf } from '../support/errors';
import { wordsOf } from '../support/names';
import { withCertificateHint } from '../support/network/certificates';
import type { Slot } from '../support/network/slot';
import { sameOrigin, urlAt } from '../support/network/urls';
import type { Closable } from '../support/resources';
import { redact } from '../support/secrets';
import { answeredWithin, deadlineIn, nextPoll } from '../support/waiting';
import { askPage, inForeignFrame } from './ask-page';
import { measurePage } from './measure-page';
import { Interrupted, type FrameDriver, type PageDriver } from './page-driver';
import type { Question } from './protocol';
import { stayingIn } from './stay-in-slot';

export interface PageOptions {
  /** Tells this kind from a target's others. */
  readonly name?: string;
  /** What a failure on this client alone points to, such as "the WebGL renderer". */
  readonly layer?: string;
  /** The page that a client starts on, unless a step opens another first. By default, the server's own URL. */
  readonly startPage?: string;
}

export interface PageSetup {
  /** Of the server under test. */
  readonly address?: Slot;
  readonly artifacts: Locators;
  /** Of one page load or measurement, in milliseconds. */
  readonly timeout: number;
  readonly onSlotAnswer?: () => void;
}

export const PAGE_OPTIONS = ['name', 'layer', 'startPage'];

export const pageLayers = ({ layer }: PageOptions): string[] => ['rendering in a browser', ...(layer ? [layer] : [])];

async function obstacleIn(frame: FrameDriver, question: Question, point: Point): Promise<string | undefined> {
  const { obstacle, frame: placement } = await askPage(frame, 'hit', question, point);
  return placement
    ? inForeignFrame(frame, 0, (child) => obstacleIn(child, { ...question, placement }, point))
    : obstacle;
}

async function scrollIn(frame: FrameDriver, question: Question): Promise<void> {
  const frames = await askPage(frame, 'scrollTo', question);
  for (let index = 0; index < frames; index++) await inForeignFrame(frame, index, (child) => scrollIn(child, question));
}

/** A web page as a client, whichever driver holds it. */
export class PageClient implements Screen, Closable {
  readonly resize: Screen['resize'];
  readonly rotate: Screen['rotate'];
  private readonly driver: PageDriver;

  /** `alreadyOpen` is for a page that someone else navigates. */
  constructor(
    driver: PageDriver,
    private readonly setup: PageSetup,
    private readonly options: PageOptions = {},
    private alreadyOpen = false,
  ) {
    const slot = setup.address;
    this.driver = slot?.stayInSlot ? stayingIn(slot, driver) : driver;
    this.resize = driver.resize && ((viewport) => this.reshape(() => driver.resize!(viewport)));
    this.rotate = driver.rotate && ((orientation) => this.reshape(() => driver.rotate!(orientation)));
  }

  async visit(path: string): Promise<void> {
    const url = this.urlOf(path);
    const cannotOpen = (cause: string): Error => new EnvironmentError(redact(`Cannot open ${url}: ${cause}`));
    const status = await this.driver.goto(url, this.setup.timeout).catch((error: unknown) => {
      if (error instanceof Interrupted) return undefined;
      const cause = messageOf(error);
      throw cannotOpen(
        /CONNECTION_REFUSED/.test(cause)
          ? `connection refused. Is the server running? (${cause})`
          : withCertificateHint(cause),
      );
    });
    if (status && status >= 400) throw cannotOpen(`the server answered HTTP ${status}`);
    this.alreadyOpen = true;
    this.setup.onSlotAnswer?.();
  }

  measure(artifacts: readonly string[], invented: Locators = {}): Promise<Measurement> {
    const locators = { ...invented, ...this.setup.artifacts };
    return this.onPage(() => measurePage(this.driver, this.questionAbout(artifacts, locators), Object.keys(locators)));
  }

  obstacleAt(point: Point, artifact: string): Promise<string | undefined> {
    return this.onPage(() => obstacleIn(this.driver, this.questionAbout([artifact]), point));
  }

  scrollTo(artifact: string): Promise<void> {
    return this.onPage(() => scrollIn(this.driver, this.questionAbout([artifact])));
  }

  tap(point: Point): Promise<void> {
    return answeredWithin(this.setup.timeout, 'The page', this.driver.tap(point));
  }

  async command(name: string, input: unknown): Promise<unknown> {
    if (!this.alreadyOpen) await this.visit(this.options.startPage ?? '');
    // Not retried after an interruption: it may have had its effect.
    const { timeout } = this.setup;
    return answeredWithin(
      timeout,
      `The probe's command "${name}"`,
      askPage(this.driver, 'command', name, input, timeout / 2),
    );
  }

  inventNames(): Promise<Locators> {
    return this.onPage(() => askPage(this.driver, 'inventNames'));
  }

  screenshot(): Promise<Uint8Array> {
    return this.driver.screenshot();
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  private async reshape(change: () => Promise<void>): Promise<void> {
    if (this.alreadyOpen) await this.onPage(() => askPage(this.driver, 'watchResizes'));
    await change();
  }

  private urlOf(path: string): string {
    const base = this.setup.address?.url;
    if (!base && URL.canParse(path)) return path;
    if (!base) throw new InputError('A browser needs a server with a URL: childProcessServer or deployedServer.');
    const url = urlAt(base, path);
    if (sameOrigin(url, base)) return url;
    throw new InputError(
      `The page "${path}" is not on the server under test. Give its path alone, such as "/checkout".`,
    );
  }

  private questionAbout(artifacts: readonly string[], locators = this.setup.artifacts): Question {
    const byWords = new Map<string, Locator>(Object.entries(locators).map(([name, each]) => [wordsOf(name), each]));
    const distinct = new Map(artifacts.map((name) => [wordsOf(name), name]));
    const wanted = [...distinct].map(([words, name]) => ({ name, locator: byWords.get(words) }));
    return { wanted, hideScrollbars: this.driver.hasScrollbars };
  }

  private async onPage<T>(ask: () => Promise<T>): Promise<T> {
    if (!this.alreadyOpen) await this.visit(this.options.startPage ?? '');
    for (const timeIsUp = deadlineIn(this.setup.timeout); ; await nextPoll()) {
      try {
        return await answeredWithin(this.setup.timeout, 'The page (or its probe)', ask());
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error;
        if (timeIsUp()) throw new EnvironmentError(`The page keeps navigating (${error.message})`);
      }
    }
  }
}
