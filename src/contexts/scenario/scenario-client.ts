import type { Page } from 'playwright-core';
import type { Preferences } from '../../screen/screen';
import { checkTextChanges, type TextChanges } from '../../screen/text-changes';
import { InputError } from '../../support/errors';
import type { ClientCookies } from '../../support/network/client-cookies';
import { indented, quoted } from '../../support/text';
import { checkDuration, deadlineIn, nextPoll } from '../../support/waiting';
import { commandNamed, unknownCommand } from '../commands';
import type { Http } from '../target';
import type { ClientHandle, ScreenHandle, Verdict } from '../test-context';
import type { LazyClient } from './lazy-client';
import type { PendingCalls } from './pending-calls';
import { instantOf, localeNamed, timeZoneNamed } from './region';
import { ScenarioScreen, type ScreenSettings } from './scenario-screen';
import type { Sessions } from './sessions';

export interface ClientSettings extends ScreenSettings {
  readonly calls: PendingCalls;
  readonly sessions: Sessions;
  /** The server's `Http`, sending and keeping these cookies. */
  httpWith(cookies: ClientCookies): Promise<Http>;
}

/** A day, in milliseconds. Every timer and frame on the way is run. */
const LONGEST_LEAP = 24 * 3600_000;

/** The handle on one client that steps get. */
export class ScenarioClient implements ClientHandle {
  readonly screen: ScreenHandle;
  private http?: Http;

  constructor(
    private readonly client: LazyClient,
    private readonly settings: ClientSettings,
  ) {
    this.screen = settings.calls.watch('screen', new ScenarioScreen(client, settings));
  }

  useKind(name: string): void {
    this.client.useKind(name);
  }

  useDevice(name: string): Promise<void> {
    return this.client.useDevice(name);
  }

  useLocale(locale: string): void {
    this.client.useRegion({ locale: localeNamed(locale) });
  }

  useTimeZone(timeZone: string): void {
    this.client.useRegion({ timeZone: timeZoneNamed(timeZone) });
  }

  async setTime(time: string | Date): Promise<void> {
    const date = instantOf(time);
    await this.client.prepare('setDate', (client) => client.setDate(date));
  }

  async changeText(changes: TextChanges): Promise<void> {
    checkTextChanges(changes);
    await this.client.prepare('changeText', (client) => client.changeText(changes));
  }

  async session(name: string, signIn: (client: ClientHandle) => unknown): Promise<void> {
    if (typeof name !== 'string' || typeof signIn !== 'function')
      throw new InputError("client.session() takes a name and a function, as in session('ada', signIn).");
    const { sessions, calls } = this.settings;
    const client = await this.client.opened();
    await sessions.enter(name, this.client.kind!, client, () => signIn(calls.watch('client', this)));
  }

  async visit(path: string): Promise<void> {
    this.client.kindWith('browser');
    const client = await this.client.ableTo('visit');
    await client.visit(path);
  }

  async command<Result>(name: string, input?: unknown): Promise<Result> {
    const { commands, name: kind = '' } = this.client.kind ?? {};
    const run = commands && commandNamed(commands, name);
    if (run) return (await run(this.settings.calls.watch('client', this), input)) as Result;
    const client = await this.client.opened();
    try {
      return (await client.command(name, input)) as Result;
    } catch (error) {
      if (!commands || !(error instanceof InputError)) throw error;
      throw new InputError(`${unknownCommand(commands, name, kind)} ${error.message}`);
    }
  }

  async fetch(path: string, init?: RequestInit): Promise<Response> {
    const client = await this.client.ableTo('cookies');
    this.http ??= await this.settings.httpWith(await client.cookies());
    return this.http.fetch(path, init);
  }

  async page(): Promise<Page> {
    const client = await this.client.ableTo('page');
    return client.page();
  }

  async emulate(preferences: Preferences): Promise<void> {
    const client = await this.client.ableTo('emulate');
    await client.emulate(preferences);
  }

  async pauseTime(): Promise<void> {
    await (await this.client.ableTo('setTimePaused')).setTimePaused(true);
  }

  async resumeTime(): Promise<void> {
    await (await this.client.ableTo('setTimePaused')).setTimePaused(false);
  }

  async advanceTime(milliseconds: number): Promise<void> {
    checkDuration(milliseconds, LONGEST_LEAP);
    await (await this.client.ableTo('advanceTime')).advanceTime(milliseconds);
  }

  async answerNextDialog(answer: 'accept' | 'dismiss'): Promise<void> {
    const client = await this.client.ableTo('answerNextDialog');
    await client.answerNextDialog(answer === 'accept');
  }

  async showNewestTab(): Promise<void> {
    const client = await this.client.ableTo('showNewestTab');
    await client.showNewestTab(this.settings.timeout);
  }

  async goBack(): Promise<void> {
    await (await this.client.ableTo('goBack')).goBack();
  }

  async reload(): Promise<void> {
    await (await this.client.ableTo('reload')).reload();
  }

  async download(name: string): Promise<Buffer> {
    const client = await this.client.ableTo('download');
    return Buffer.from(await client.download(name, this.settings.timeout));
  }

  async checkStatus(path: string, status: number): Promise<Verdict> {
    if (!/^[245]\d\d$/.test(String(status)))
      throw new InputError(
        `No page ends with the status ${status}. A browser follows redirects: check one with "the page is at".`,
      );
    const answer = await (await this.client.ableTo('answerOtherThan')).answerOtherThan(path, Number(status));
    return {
      passed: !answer,
      message: answer ? `The page ${quoted(path)} should answer ${status}, but answered ${answer}` : '',
    };
  }

  async checkErrors(): Promise<Verdict> {
    const errors = await (await this.client.ableTo('errorsSoFar')).errorsSoFar();
    const passed = errors.length === 0;
    return { passed, message: passed ? '' : `The page has errors:\n${indented(errors.join('\n'))}` };
  }

  async checkLocation(path: string): Promise<Verdict> {
    const client = await this.client.ableTo('locationOtherThan');
    let place = await client.locationOtherThan(path);
    const timeIsUp = deadlineIn(this.settings.timeout);
    while (place && !timeIsUp()) {
      await nextPoll();
      place = await client.locationOtherThan(path);
    }
    return { passed: !place, message: place ? `The page is at ${quoted(place)}, not at ${quoted(path)}` : '' };
  }
}
