import { setTimeout as pause } from 'node:timers/promises';
import { httpTo } from '../../contexts/servers/http';
import { EnvironmentError, messageOf } from '../../support/errors';
import type { Slot } from '../../support/network/slot';
import { sameOrigin } from '../../support/network/urls';
import { printable } from '../../support/printable';
import { collapsed, shortened } from '../../support/text';
import { isRecord } from '../../support/values';

export interface Expectation {
  readonly versionUrl?: string;
  readonly expectVersion?: string;
  readonly readyTimeout: number;
}

interface Reason {
  readonly message: string;
  readonly isOtherVersion?: boolean;
  /** Of an answer that was an error. */
  readonly status?: number;
  /** No answer came, which may be the fault of the gate's own connection. */
  readonly isUnanswered?: boolean;
  readonly timedOut?: boolean;
}

/** Enough that a balancer which still has an old instance behind it is very likely to show it. */
const ANSWERS_IN_A_ROW = 20;
const REQUEST_TIMEOUT = 10_000;
const MAX_SHOWN_LENGTH = 80;
const POLL_INTERVAL = 200;
/** A front page costs the slot more than its version does. */
const FRONT_PAGE_INTERVAL = 1000;
const TOO_MANY_REQUESTS = 429;

/** Plain text, or JSON's `version`. Either way `2.10` is text, not the number 2.1. */
function versionIn(body: string): string {
  const text = body.trim();
  try {
    const json: unknown = JSON.parse(text.replace(/("version"\s*:\s*)(\d[\d.eE+-]*)/g, '$1"$2"'));
    if (typeof json === 'string') return json;
    return isRecord(json) && typeof json.version === 'string' ? json.version : text;
  } catch {
    return text;
  }
}

const shown = (version: string): string => shortened(collapsed(printable(version)), MAX_SHOWN_LENGTH);

/** Asks a deployment whether it is up, and which version it is. Each method notes the versions that it saw. */
export class SlotWatch {
  constructor(
    private readonly slot: Slot,
    private readonly expectation: Expectation,
    private readonly interruption: AbortSignal,
  ) {}

  async untilReady(seen: Set<string>): Promise<void> {
    const { readyTimeout } = this.expectation;
    const deadline = performance.now() + readyTimeout;
    let previousReason: Reason | undefined;
    for (;;) {
      const timeout = Math.ceil(Math.min(Math.max(deadline - performance.now(), 1000), REQUEST_TIMEOUT));
      const reason = await this.whyNotSteady((path) => this.check(path, seen, timeout, this.interruption));
      if (!reason) return;
      if (performance.now() >= deadline) {
        // A try that the deadline cut short says less than the one before it.
        const { message } = reason.timedOut && previousReason ? previousReason : reason;
        throw new EnvironmentError(`${this.slot.url} was not ready within ${readyTimeout} ms: ${message}`);
      }
      previousReason = reason;
      await pause(POLL_INTERVAL, null, { signal: this.interruption });
    }
  }

  /** Until `done`, looks for an outage or a version that comes and goes between the checks before and after. */
  async during(seen: Set<string>, done: AbortSignal): Promise<Reason | undefined> {
    const { versionUrl } = this.expectation;
    let first: Reason | undefined;
    try {
      for (;;) {
        const reason = await this.checkTwice(versionUrl ?? '', seen, done);
        // A slot that tells the gate to ask less often is still there.
        if (reason?.status !== TOO_MANY_REQUESTS) first ??= reason;
        await pause(versionUrl ? POLL_INTERVAL : FRONT_PAGE_INTERVAL, null, { signal: done });
      }
    } catch {
      // Only `done` throws, and a check that it cut short says nothing about the slot.
      return first;
    }
  }

  afterwards(seen: Set<string>): Promise<Reason | undefined> {
    return this.whyNotSteady((path) => this.checkTwice(path, seen, this.interruption));
  }

  private async whyNotSteady(check: (path: string) => Promise<Reason | undefined>): Promise<Reason | undefined> {
    const { versionUrl } = this.expectation;
    let reason = await check('');
    for (let answers = 0; versionUrl && !reason && answers < ANSWERS_IN_A_ROW; answers++) {
      reason = await check(versionUrl);
    }
    return reason;
  }

  /** What the slot answers counts at once. One lost connection does not. */
  private async checkTwice(path: string, seen: Set<string>, stop: AbortSignal): Promise<Reason | undefined> {
    const reason = await this.check(path, seen, REQUEST_TIMEOUT, stop);
    if (!reason?.isUnanswered) return reason;
    await pause(POLL_INTERVAL, null, { signal: stop });
    return this.check(path, seen, REQUEST_TIMEOUT, stop);
  }

  /** Asks for the version, or for the front page if `path` is empty. It throws only when it is stopped. */
  private async check(
    path: string,
    seen: Set<string>,
    timeout: number,
    stop: AbortSignal,
  ): Promise<Reason | undefined> {
    try {
      const response = await this.request(path, timeout, stop);
      if (path && response.ok) return this.whyWrong(versionIn(await response.text()), seen);
      const { status, body } = response;
      await body?.cancel().catch(() => undefined);
      return path || status >= 500 ? { message: `${path || 'it'} answers HTTP ${status}`, status } : undefined;
    } catch (error) {
      stop.throwIfAborted();
      const timedOut = (error as Error).name === 'TimeoutError';
      return { message: timedOut ? `no answer within ${timeout} ms` : messageOf(error), isUnanswered: true, timedOut };
    }
  }

  private whyWrong(version: string, seen: Set<string>): Reason | undefined {
    const { expectVersion } = this.expectation;
    if (seen.size < ANSWERS_IN_A_ROW) seen.add(shown(version));
    if (version === expectVersion) return undefined;
    const mixed = seen.size > 1 ? ` (it has answered ${[...seen].map((each) => `"${each}"`).join(', ')})` : '';
    return { message: `its version is "${shown(version)}", not "${expectVersion}"${mixed}`, isOtherVersion: true };
  }

  private async request(path: string, timeout: number, stop: AbortSignal): Promise<Response> {
    // A controller of our own: Node 20 can collect a time-out signal that only `AbortSignal.any` holds.
    const timer = new AbortController();
    setTimeout(() => timer.abort(new DOMException('', 'TimeoutError')), timeout).unref();
    // A new connection each time, so that a balancer gets to pick another instance.
    const headers = { connection: 'close', 'cache-control': 'no-cache' };
    // The front page shows only that the slot is up, and may well lead to a sign-in.
    const response = await httpTo({ ...this.slot, stayInSlot: path !== '' }, timeout).fetch(path, {
      headers,
      signal: AbortSignal.any([timer.signal, stop]),
    });
    if (sameOrigin(response.url, this.slot.url)) return response;
    await response.body?.cancel();
    throw new Error(`the answer comes from ${new URL(response.url).origin}, which is not the slot`);
  }
}
