import { setTimeout as pause } from 'node:timers/promises';
import type { Layout } from '../scene/layout';
import { deadlineIn } from '../support/waiting';
import { isSameLayout } from './at-rest';
import type { Measurement, Measuring } from './screen';

const ONE_FRAME = 17;
/** With no frame counter, this outlasts a frame of an app that draws seven a second. */
export const LONGEST_FRAME = 150;
/** A counter that stands for this long is that of an app that draws only when something changes. */
const LONGEST_STANDSTILL = 1000;
/** An app may handle an input in one frame, and start to move in the next. */
const FRAMES_TO_WATCH = 2;

/** An audit waits this long for text to stop. A game's title may bob for ever. */
const LONGEST_SLIDE = 3000;

interface Pace {
  /** How long to watch an app that counts no frames, in milliseconds. One in this process needs no watching. */
  readonly stillFor?: number;
  /** How many inputs it has been sent. */
  inputs?(): number;
}

/** An audit names no artifact, so this tells whether any text or control has moved between two looks. */
function slidingIn(earlier: Layout, later: Layout): string | undefined {
  const before = earlier.audit?.places ?? [];
  const looks = new Set(before.map(({ look }) => look));
  const places = new Set(before.map(({ look, at }) => `${look} ${at}`));
  return later.audit?.places?.find(({ look, at }) => looks.has(look) && !places.has(`${look} ${at}`))?.element;
}

/** An app draws at its own pace, so only looks at several of its frames can show that it is at rest. */
export class PaceWatch {
  /** Where the counter was found to stand still, and after how many inputs. */
  private standstill?: string;
  private slidingTimeIsUp?: () => boolean;
  private inputsSeen?: number;

  constructor(
    private readonly look: Measuring['measure'],
    private readonly pace: Pace,
  ) {}

  async measure(...question: Parameters<Measuring['measure']>): Promise<Measurement> {
    if (this.inputsSeen !== this.pace.inputs?.()) this.slidingTimeIsUp = undefined;
    this.inputsSeen = this.pace.inputs?.();
    const first = await this.look(...question);
    let last = first;
    for await (const later of this.laterLooks(first, FRAMES_TO_WATCH, question)) {
      if (!isSameLayout(first.layout, later.layout, question[0]))
        return { ...later, moving: 'it changes from one frame to the next', isRestless: !later.moving };
      const sliding = slidingIn(first.layout, later.layout);
      if (sliding && !(this.slidingTimeIsUp ??= deadlineIn(LONGEST_SLIDE))())
        return { ...later, moving: `${sliding} is moving` };
      if (sliding) return later;
      last = later;
    }
    this.slidingTimeIsUp = undefined;
    return last;
  }

  async nextFrame(): Promise<void> {
    const looks = this.laterLooks(await this.look([]), 1, [[]]);
    while (!(await looks.next()).done);
  }

  /** Goes on until that many new frames have been drawn. */
  private async *laterLooks(
    { frame, moving }: Measurement,
    frames: number,
    question: Parameters<Measuring['measure']>,
  ): AsyncGenerator<Measurement> {
    if (moving && question[0].length > 0) return;
    const { stillFor, inputs } = this.pace;
    const state = `${frame} ${inputs?.()}`;
    if (frame === undefined ? stillFor === undefined : state === this.standstill) return;
    const timeIsUp = deadlineIn(frame === undefined ? stillFor! : LONGEST_STANDSTILL);
    const seen = new Set([frame]);
    do {
      await pause(ONE_FRAME);
      const later = await this.look(...question);
      yield later;
      if (seen.add(later.frame).size > frames) return;
    } while (!timeIsUp());
    if (seen.size === 1) this.standstill = state;
  }
}
