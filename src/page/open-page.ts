import type { Locators } from '../screen/screen';
import { EnvironmentError, InputError, messageOf } from '../support/errors';
import { lazily } from '../support/lazily';
import { withCertificateHint } from '../support/network/certificates';
import type { Slot } from '../support/network/slot';
import { sameOrigin, urlAt } from '../support/network/urls';
import { redact } from '../support/secrets';
import { answeredWithin, deadlineIn, nextPoll } from '../support/waiting';
import { askPage } from './ask-page';
import type { EngineChoice } from './engines';
import { Interrupted, type PageDriver } from './page-driver';
import { findGames } from './page-scripts';
import type { Waits } from './requests';
import { stayingIn } from './stay-in-slot';

export interface PageSetup {
  /** Of the server under test. */
  readonly address?: Slot;
  readonly artifacts: Locators;
  readonly testIdAttributes?: readonly string[];
  /** Of one page load or measurement, in milliseconds. */
  readonly timeout: number;
  readonly waits?: Waits;
  readonly onSlotAnswer?: () => void;
  readonly liveUrl?: string;
  readonly engine?: EngineChoice;
}

/** How long the `load` event is waited for, in request waits. One hanging image would put it off for ever. */
const LOAD_WAIT = 2;

/** Keeps a page of the server under test open: it loads the start page when first needed, and rides out navigations. */
export class OpenPage {
  readonly driver: PageDriver;
  /** The mouse is still where it last tapped. */
  pointerRests = false;
  /** No step has waited yet for what the last input started. */
  hasFreshInput = false;
  /** How many inputs it has been sent. */
  inputs = 0;
  /** About what its probe reports. */
  readonly warnings = new Set<string>();

  private readonly firstPage?: string;
  private readonly prepare = lazily(async () => this.setup.engine && findGames(this.driver, this.setup.engine));

  /** With no `startPage`, someone else has opened the page. */
  constructor(
    driver: PageDriver,
    private readonly setup: PageSetup,
    private startPage: string | undefined,
  ) {
    this.firstPage = startPage;
    this.driver = setup.address?.stayInSlot ? stayingIn(setup.address, driver) : driver;
    if (setup.waits) driver.activity.requests.limit = setup.waits.request;
  }

  get isOpen(): boolean {
    return this.startPage === undefined;
  }

  async visit(path: string): Promise<void> {
    await this.load(path, false);
  }

  /** Returns the page's HTTP status, where it can be known. */
  async load(path: string, takesErrorPage = true): Promise<number | undefined> {
    const url = this.urlOf(path);
    const cannotOpen = (cause: string): Error => new EnvironmentError(redact(`Cannot open ${url}: ${cause}`));
    const { requests } = this.driver.activity;
    requests.startAfresh();
    await this.prepare();
    const status = await this.driver.goto(url, this.setup.timeout).catch((error: unknown) => {
      if (error instanceof Interrupted) return undefined;
      const cause = messageOf(error);
      // Chromium shows a page of its own for an error status with no body.
      if (takesErrorPage && cause.includes('ERR_HTTP_RESPONSE_CODE_FAILURE')) return this.untilErrorPage();
      const isRefused = cause.includes('CONNECTION_REFUSED');
      throw cannotOpen(
        isRefused ? `connection refused. Is the server running? (${cause})` : withCertificateHint(cause),
      );
    });
    if (!takesErrorPage && status && status >= 400) throw cannotOpen(`the server answered HTTP ${status}`);
    this.startPage = undefined;
    // A proxy gives error pages for a slot that is dead.
    if (!status || status < 400) this.setup.onSlotAnswer?.();
    await this.untilLoaded();
    return status;
  }

  /** For a page that the driver has opened by itself. */
  noteOpen(): void {
    this.startPage = undefined;
  }

  /** Goes to a blank page. The start page is loaded again when it is needed. */
  async leave(): Promise<void> {
    // It has no status, and is outside any slot, which drivers report as failures.
    await this.driver.goto('about:blank', this.setup.timeout).catch(() => undefined);
    this.startPage = this.firstPage ?? '';
    this.hasFreshInput = this.pointerRests = false;
  }

  async untilLoaded(): Promise<void> {
    const loadWait = Math.min(LOAD_WAIT * this.driver.activity.requests.limit, this.setup.timeout / 2);
    await this.ask((driver) => askPage(driver, 'loaded', loadWait));
  }

  noteInput(): void {
    this.driver.activity.requests.startAfresh();
    this.hasFreshInput = true;
    this.inputs++;
  }

  async open(): Promise<void> {
    if (this.startPage !== undefined) await this.visit(this.startPage);
  }

  /** Asks again if the page navigates, so the question must change nothing. */
  async ask<T>(question: (driver: PageDriver) => Promise<T>): Promise<T> {
    await this.open();
    const timeIsUp = deadlineIn(this.setup.timeout);
    while (true) {
      try {
        return await answeredWithin(this.setup.timeout, 'The page (or its probe)', question(this.driver));
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error;
        if (timeIsUp()) throw new EnvironmentError(`The page keeps navigating (${error.message})`);
      }
      await nextPoll();
    }
  }

  urlOf(path: string): string {
    const base = this.setup.address?.url;
    if (!base && URL.canParse(path)) return path;
    if (!base) throw new InputError('A browser needs a server with a URL: childProcessServer or deployedServer.');
    const url = urlAt(base, path);
    if (sameOrigin(url, base)) return url;
    throw new InputError(
      `The page "${path}" is not on the server under test. Give its path alone, such as "/checkout".`,
    );
  }

  /** The driver gives up before the browser has put its error page in place of the last page. */
  private async untilErrorPage(): Promise<number | undefined> {
    const isShown = (): Promise<boolean> =>
      askPage(this.driver, 'health', false).then(
        ({ networkError, wasFound }) => !!networkError && !wasFound,
        () => false,
      );
    for (const timeIsUp = deadlineIn(this.setup.timeout); !(await isShown()) && !timeIsUp();) await nextPoll();
    return this.driver.activity.refusal?.status;
  }
}
