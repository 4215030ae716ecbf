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

  private readonly prepare = lazily(async () => this.setup.engine && findGames(this.driver, this.setup.engine));

  /** With no `startPage`, someone else has opened the page. */
  constructor(
    driver: PageDriver,
    private readonly setup: PageSetup,
    private startPage: string | undefined,
  ) {
    this.driver = setup.address?.stayInSlot ? stayingIn(setup.address, driver) : driver;
    if (setup.waits) driver.activity.requests.limit = setup.waits.request;
  }

  get isOpen(): boolean {
    return this.startPage === undefined;
  }

  async visit(path: string): Promise<void> {
    const url = this.urlOf(path);
    const cannotOpen = (cause: string): Error => new EnvironmentError(redact(`Cannot open ${url}: ${cause}`));
    const { requests } = this.driver.activity;
    requests.startAfresh();
    await this.prepare();
    const status = await this.driver.goto(url, this.setup.timeout).catch((error: unknown) => {
      if (error instanceof Interrupted) return undefined;
      const cause = messageOf(error);
      const isRefused = cause.includes('CONNECTION_REFUSED');
      throw cannotOpen(
        isRefused ? `connection refused. Is the server running? (${cause})` : withCertificateHint(cause),
      );
    });
    if (status && status >= 400) throw cannotOpen(`the server answered HTTP ${status}`);
    this.startPage = undefined;
    this.setup.onSlotAnswer?.();
    const loadWait = Math.min(LOAD_WAIT * requests.limit, this.setup.timeout / 2);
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
}
