import { deadlineIn, nextPoll } from '../../support/waiting';
import { askOwner } from '../ask-page';
import type { OpenPage } from '../open-page';
import type { PageInput } from '../page-input';
import type { SliderReport } from '../protocol';

type Keys = readonly [down: string, up: string];

/** ARIA asks for both pairs, and many sliders have only one. */
const ARROWS: readonly Keys[] = [
  ['ArrowLeft', 'ArrowRight'],
  ['ArrowDown', 'ArrowUp'],
];
const PAGES: Keys = ['PageDown', 'PageUp'];
/** In steps of an arrow key. From this far, the page keys are worth a try. */
const FAR = 30;
const MOST_PRESSES = 2000;
/** How long a slider may take to show that it has heard a key, in milliseconds. */
const REACTION = 1000;
const GONE = 'went away while it was being used';

/** A slider that adds up steps of 0.1 misses 0.3 by a rounding error. */
const isAt = (value: number, goal: number): boolean => Math.abs(value - goal) <= 1e-9 * Math.max(1, Math.abs(goal));

/** Sets one range input or ARIA slider. Each problem is a phrase that follows the word "it". */
export class Slider {
  private value = NaN;

  constructor(
    private readonly page: OpenPage,
    private readonly input: PageInput,
    private readonly id: string,
    private readonly goal: number,
  ) {}

  async set(): Promise<string | undefined> {
    const slider = await this.read();
    if (!slider || 'problem' in slider) return slider?.problem ?? GONE;
    const { min, max, isNative, value } = slider;
    if (min !== undefined && this.goal < min) return `goes no lower than ${min}`;
    if (max !== undefined && this.goal > max) return `goes no higher than ${max}`;
    this.value = value;
    if (isAt(value, this.goal)) return undefined;
    return isNative ? this.fill() : this.useKeys();
  }

  private async fill(): Promise<string | undefined> {
    let nearest: number | undefined;
    await this.input.send(async (driver) => void (nearest = await askOwner(driver, 'fillRange', this.id, this.goal)));
    if (nearest !== undefined && !isAt(nearest, this.goal)) return `has no such step. The nearest is ${nearest}`;
    await this.untilChanged();
    return this.hasArrived() ? undefined : `was put back to ${this.value} by the page`;
  }

  private async useKeys(): Promise<string | undefined> {
    const hasFocus = await this.page.ask((driver) => askOwner(driver, 'focusSlider', this.id));
    if (!hasFocus) return 'does not take the focus, so no key can move it';
    for (const [down, up] of ARROWS) {
      const step = await this.pressTowardsGoal([down, up]);
      // In a right-to-left language, the arrows work the other way round, and one does nothing at the end of the track.
      const stepBack = step === 0 ? await this.pressTowardsGoal([up, down]) : 0;
      if (step === 0 && stepBack === 0) continue;
      const keys: Keys = step > 0 || stepBack < 0 ? [down, up] : [up, down];
      if (this.distance() > FAR * Math.abs(step || stepBack)) await this.approach(PAGES);
      await this.approach(keys);
      return this.hasArrived() ? undefined : `does not stop there. Its keys took it to ${this.value}`;
    }
    return `stays at ${this.value} when the arrow keys are pressed`;
  }

  /** Until it is there, is past it, or gets no nearer. */
  private async approach(keys: Keys): Promise<void> {
    for (let presses = 0; presses < MOST_PRESSES && !this.hasArrived(); presses++) {
      const before = this.distance();
      const step = await this.pressTowardsGoal(keys);
      if (step <= 0 || step > before) return;
    }
  }

  /** Returns how far it moved in the direction of the goal. */
  private async pressTowardsGoal([down, up]: Keys): Promise<number> {
    const before = this.value;
    const direction = Math.sign(this.goal - before);
    await this.input.press([direction > 0 ? up : down]);
    await this.untilChanged();
    return (this.value - before) * direction;
  }

  private async untilChanged(): Promise<void> {
    const before = this.value;
    for (const timeIsUp = deadlineIn(REACTION); ; await nextPoll()) {
      const isLastLook = timeIsUp();
      const slider = await this.read();
      if (slider && 'value' in slider) this.value = slider.value;
      if (this.value !== before || isLastLook) return;
    }
  }

  private hasArrived(): boolean {
    return isAt(this.value, this.goal);
  }

  private distance(): number {
    return Math.abs(this.goal - this.value);
  }

  private read(): Promise<SliderReport | undefined> {
    return this.page.ask((driver) => askOwner(driver, 'readSlider', this.id));
  }
}
