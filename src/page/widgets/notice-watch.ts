import type { Seen } from '../../scene/layout';
import type { Measurement } from '../../screen/screen';
import { nextPoll } from '../../support/waiting';
import { askPage } from '../ask-page';
import type { PageDriver } from '../page-driver';
import type { MeasureRequest } from '../protocol';

/** In milliseconds. What leaves this soon after an answer may have been taken away by it. */
const TIME_TO_REACT = 100;

/**
 * Watches a toast while a step waits for requests, which may outlast it. What an answer takes away was only a loading
 * state, so a notice counts only if it left by itself.
 */
export class NoticeWatch {
  private resting?: { readonly measurement: Measurement; readonly at: number };
  private departed?: Measurement;
  private isWatching: boolean;

  constructor(
    private readonly request: MeasureRequest,
    private readonly driver: PageDriver,
    private readonly measure: (request: MeasureRequest) => Promise<Measurement>,
  ) {
    this.isWatching = !!request.inquiry?.mayLeave && request.wanted.length === 1;
  }

  async look(): Promise<void> {
    if (!this.isWatching) return;
    const { inquiry } = this.request;
    const details = [...(inquiry?.details ?? []), 'isNotice' as const];
    const at = performance.now();
    const measurement = await this.measure({ ...this.request, waits: undefined, inquiry: { ...inquiry, details } });
    const seen = this.seenIn(measurement);
    if (seen.length > 0) {
      this.departed = undefined;
      // A probe's artifact has no such detail, and is never a notice.
      this.isWatching = seen.every((each) => each.details?.isNotice !== undefined);
      if (!seen.every((each) => each.details?.isNotice)) this.resting = undefined;
      else if (!measurement.moving) this.resting = { measurement, at };
    } else if (this.resting) {
      this.departed = (await this.leftByItself(this.resting.at)) ? this.resting.measurement : undefined;
      this.resting = undefined;
    }
    await nextPoll();
  }

  /** The last look at the notice, unless something has come in its place. */
  orDeparted(latest: Measurement): Measurement {
    return this.departed && this.seenIn(latest).length === 0 ? this.departed : latest;
  }

  /** No answer came as it left, or else a long timer fired just then. */
  private async leftByItself(lastSeenAt: number): Promise<boolean> {
    await this.driver.updateRequests?.();
    if (this.driver.activity.requests.answeredAt < lastSeenAt - TIME_TO_REACT) return true;
    const sinceTimer = await askPage(this.driver, 'sinceLongTimer').catch(() => undefined);
    return sinceTimer !== undefined && sinceTimer < performance.now() - lastSeenAt + TIME_TO_REACT;
  }

  private seenIn({ layout }: Measurement): Seen[] {
    return layout.candidates(this.request.wanted[0]!.name).filter((each) => each.state === 'seen');
  }
}
