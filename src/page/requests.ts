import { setTimeout as pause } from 'node:timers/promises';
import { beforeQuery } from '../support/network/urls';

/** In milliseconds. */
export interface Waits {
  /** How long one request may hold a step. */
  readonly request: number;
  /** How long an `aria-busy` region around an artifact may. */
  readonly busy: number;
}

export const DEFAULT_REQUEST_WAIT = 1000;

/** Streams, beacons, sounds and prefetches change no layout when they end. */
const CAN_CHANGE_LAYOUT = /^(document|stylesheet|image|font|script|xhr|fetch)$/i;
const RUNS_CODE = /^(script|xhr|fetch)$/i;
/** For the code that gets an answer to show it. */
const TIME_TO_RENDER = 50;
/** One address that is asked this often in turn, with no input between, is being polled. */
const POLLS = 3;
/** A page that has kept a step waiting for this many times the limit will never be quiet. */
const LONGEST_CHAIN = 3;

interface Request {
  readonly address: string;
  readonly runsCode: boolean;
  readonly holdsUntil: number;
  isAnswered: boolean;
}

/** What stays the same from one poll to the next. One path may serve many questions, as with GraphQL. */
function addressOf(url: string, body: string): string {
  const path = beforeQuery(url);
  return path.replace(/\d{6,}/g, '') + (url.slice(path.length) + body).replace(/\d+/g, '');
}

/** Follows a page's requests, to tell when what is on its way has arrived. It can delay a step, and never fail one. */
export class Requests {
  /** Goes up with each request that starts or ends. */
  changes = 0;
  /** When one last got its headers, or ended. */
  answeredAt = -Infinity;
  private readonly inFlight = new Map<unknown, Request>();
  private readonly answers = new Map<string, number>();
  private renderedAt = 0;
  private waited = 0;

  constructor(public limit = DEFAULT_REQUEST_WAIT) {}

  noteStart(id: unknown, url: string, type: string, body = ''): void {
    const address = addressOf(url, body);
    const isPolled = (this.answers.get(address) ?? 0) >= POLLS;
    if (isPolled || !CAN_CHANGE_LAYOUT.test(type) || !url.startsWith('http') || this.hasGivenUp()) return;
    const holdsUntil = performance.now() + this.limit;
    this.inFlight.set(id, { address, runsCode: RUNS_CODE.test(type), holdsUntil, isAnswered: false });
    this.changes++;
  }

  /** An event stream has arrived as soon as it is open. */
  noteHeaders(id: unknown, contentType = ''): void {
    this.countAnswer(id);
    if (contentType.startsWith('text/event-stream')) this.noteEnd(id);
  }

  noteEnd(id: unknown): void {
    const request = this.inFlight.get(id);
    if (!request) return;
    this.countAnswer(id);
    this.inFlight.delete(id);
    if (request.runsCode) this.renderedAt = performance.now() + Math.min(TIME_TO_RENDER, this.limit);
    this.changes++;
  }

  /** What follows an input or a visit is news, even at an address that is also polled. */
  startAfresh(): void {
    this.answers.clear();
    this.waited = 0;
  }

  /** `update` is for a driver that has to ask for the browser's news. `meanwhile` is called for as long as it waits. */
  async untilArrived(update?: () => Promise<void>, meanwhile?: () => Promise<void>): Promise<void> {
    await update?.();
    while (this.isHolding()) {
      const start = performance.now();
      await pause(update ? 25 : 5);
      await meanwhile?.();
      await update?.();
      this.waited += performance.now() - start;
    }
  }

  /** The headers count as the answer, since `fetch` resolves then, and the next poll may start before the body ends. */
  private countAnswer(id: unknown): void {
    const request = this.inFlight.get(id);
    if (request) this.answeredAt = performance.now();
    if (!request || request.isAnswered) return;
    request.isAnswered = true;
    const { address } = request;
    const isLastOfItsRound = [...this.inFlight.values()].every((each) => each.isAnswered || each.address !== address);
    if (isLastOfItsRound) this.answers.set(address, (this.answers.get(address) ?? 0) + 1);
  }

  private hasGivenUp(): boolean {
    return this.waited >= LONGEST_CHAIN * this.limit;
  }

  private isHolding(): boolean {
    const now = performance.now();
    return (
      !this.hasGivenUp() &&
      (now < this.renderedAt || [...this.inFlight.values()].some(({ holdsUntil }) => now < holdsUntil))
    );
  }
}
