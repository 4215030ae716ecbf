import { setTimeout as pause } from 'node:timers/promises';
import { httpTo } from '../../contexts/servers/http';
import { EnvironmentError, messageOf } from '../../support/errors';
import type { Slot } from '../../support/network/slot';
import { sameOrigin } from '../../support/network/urls';
import { redact } from '../../support/secrets';
import { collapsed, shortened } from '../../support/text';
import { isRecord } from '../../support/values';

export interface Expectation {
  readonly versionUrl?: string;
  readonly expectVersion?: string;
  readonly readyTimeout: number;
}

interface Reason {
  readonly message: string;
  readonly timedOut?: boolean;
}

/** Enough that a balancer which still has an old instance behind it is very likely to show it. */
const ANSWERS_IN_A_ROW = 20;
const REQUEST_TIMEOUT = 10_000;
const MAX_SHOWN_LENGTH = 80;
const POLL_INTERVAL = 200;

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

const shown = (version: string): string => shortened(collapsed(redact(version)), MAX_SHOWN_LENGTH);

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
      const reason = await this.whyNotSteady(seen, Math.max(deadline - performance.now(), 1000));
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

  /** Until `done`, looks for a version that comes and goes between the checks before and after. */
  async during(seen: Set<string>, done: AbortSignal): Promise<string | undefined> {
    let reason: string | undefined;
    while (this.expectation.versionUrl && !done.aborted) {
      const version = await this.version(REQUEST_TIMEOUT, done).catch(() => undefined);
      if (version !== undefined) reason = this.whyWrong(version, seen) ?? reason;
      await pause(POLL_INTERVAL, null, { signal: done }).catch(() => undefined);
    }
    return reason;
  }

  async whyNotSteady(seen: Set<string>, timeLeft = REQUEST_TIMEOUT): Promise<Reason | undefined> {
    const timeout = Math.ceil(Math.min(timeLeft, REQUEST_TIMEOUT));
    try {
      const { status, body } = await this.request('', timeout, this.interruption);
      await body?.cancel();
      if (status >= 500) return { message: `it answers HTTP ${status}` };
      for (let answers = 0; this.expectation.versionUrl && answers < ANSWERS_IN_A_ROW; answers++) {
        const message = this.whyWrong(await this.version(timeout, this.interruption), seen);
        if (message) return { message };
      }
      return undefined;
    } catch (error) {
      this.interruption.throwIfAborted();
      if ((error as Error).name === 'TimeoutError')
        return { message: `no answer within ${timeout} ms`, timedOut: true };
      return { message: messageOf(error) };
    }
  }

  private whyWrong(version: string, seen: Set<string>): string | undefined {
    const { expectVersion } = this.expectation;
    if (seen.size < ANSWERS_IN_A_ROW) seen.add(shown(version));
    if (version === expectVersion) return undefined;
    const mixed = seen.size > 1 ? ` (it has answered ${[...seen].map((each) => `"${each}"`).join(', ')})` : '';
    return `its version is "${shown(version)}", not "${expectVersion}"${mixed}`;
  }

  private async version(timeout: number, stop: AbortSignal): Promise<string> {
    const response = await this.request(this.expectation.versionUrl!, timeout, stop);
    const body = await response.text();
    if (!response.ok) throw new Error(`${this.expectation.versionUrl} answers HTTP ${response.status}`);
    return versionIn(body);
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
