import { setTimeout as pause } from 'node:timers/promises';
import { httpTo } from '../../contexts/servers/http';
import { EnvironmentError, messageOf } from '../../support/errors';
import type { Slot } from '../../support/network/slot';
import { sameOrigin } from '../../support/network/urls';
import { redact } from '../../support/secrets';
import { isRecord } from '../../support/values';

export interface Expectation {
  readonly versionUrl?: string;
  readonly expectVersion?: string;
  readonly readyTimeout: number;
}

/** Enough that a balancer which still has an old instance behind it is very likely to show it. */
const ANSWERS_IN_A_ROW = 20;
const LONGEST_ANSWER = 10_000;
const LONGEST_SHOWN = 80;
const BETWEEN_TRIES = 200;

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

function shown(version: string): string {
  const safe = redact(version).replace(/\s+/g, ' ');
  return safe.length > LONGEST_SHOWN ? `${safe.slice(0, LONGEST_SHOWN)}…` : safe;
}

/** Asks a deployment whether it is up, and which version it is. Each method notes the versions that it saw. */
export class SlotWatch {
  constructor(
    private readonly slot: Slot,
    private readonly expectation: Expectation,
    private readonly interruption: AbortSignal,
  ) {}

  async untilReady(seen: Set<string>): Promise<void> {
    const { readyTimeout } = this.expectation;
    const end = performance.now() + readyTimeout;
    for (let lastReason: string | undefined; ; await pause(BETWEEN_TRIES, null, { signal: this.interruption })) {
      const reason = await this.whyNotSteady(seen, Math.max(end - performance.now(), 1000));
      if (!reason) return;
      // A try that the deadline cut short says less than the one before it.
      if (performance.now() < end || !reason.includes('no answer within')) lastReason = reason;
      if (performance.now() < end) continue;
      throw new EnvironmentError(`${this.slot.url} was not ready within ${readyTimeout} ms: ${lastReason ?? reason}`);
    }
  }

  /** Until `done`, looks for a version that comes and goes between the checks before and after. */
  async during(seen: Set<string>, done: AbortSignal): Promise<string | undefined> {
    let reason: string | undefined;
    while (this.expectation.versionUrl && !done.aborted) {
      const version = await this.version(LONGEST_ANSWER, done).catch(() => undefined);
      if (version !== undefined) reason = this.whyWrong(version, seen) ?? reason;
      await pause(BETWEEN_TRIES, null, { signal: done }).catch(() => undefined);
    }
    return reason;
  }

  async whyNotSteady(seen: Set<string>, timeout = LONGEST_ANSWER): Promise<string | undefined> {
    const limit = Math.ceil(Math.min(timeout, LONGEST_ANSWER));
    try {
      const { status, body } = await this.ask('', limit, this.interruption);
      await body?.cancel();
      if (status >= 500) return `it answers HTTP ${status}`;
      for (let answers = 0; this.expectation.versionUrl && answers < ANSWERS_IN_A_ROW; answers++) {
        const reason = this.whyWrong(await this.version(limit, this.interruption), seen);
        if (reason) return reason;
      }
      return undefined;
    } catch (error) {
      this.interruption.throwIfAborted();
      return (error as Error).name === 'TimeoutError' ? `no answer within ${limit} ms` : messageOf(error);
    }
  }

  private whyWrong(version: string, seen: Set<string>): string | undefined {
    const { expectVersion } = this.expectation;
    if (seen.size < ANSWERS_IN_A_ROW) seen.add(shown(version));
    if (version === expectVersion) return undefined;
    const mixed = seen.size > 1 ? ` (it has answered ${[...seen].map((each) => `"${each}"`).join(', ')})` : '';
    return `its version is "${shown(version)}", not "${expectVersion}"${mixed}`;
  }

  private async version(limit: number, stop: AbortSignal): Promise<string> {
    const response = await this.ask(this.expectation.versionUrl!, limit, stop);
    const body = await response.text();
    if (!response.ok) throw new Error(`${this.expectation.versionUrl} answers HTTP ${response.status}`);
    return versionIn(body);
  }

  private async ask(path: string, limit: number, stop: AbortSignal): Promise<Response> {
    // A controller of our own: Node 20 can collect a time-out signal that only `AbortSignal.any` holds.
    const timer = new AbortController();
    setTimeout(() => timer.abort(new DOMException('', 'TimeoutError')), limit).unref();
    // A new connection each time, so that a balancer gets to pick another instance.
    const headers = { connection: 'close', 'cache-control': 'no-cache' };
    // The front page shows only that the slot is up, and may well lead to a sign-in.
    const response = await httpTo({ ...this.slot, stayInSlot: path !== '' }, limit).fetch(path, {
      headers,
      signal: AbortSignal.any([timer.signal, stop]),
    });
    if (sameOrigin(response.url, this.slot.url)) return response;
    await response.body?.cancel();
    throw new Error(`the answer comes from ${new URL(response.url).origin}, which is not the slot`);
  }
}
