import { setTimeout as pause } from 'node:timers/promises';
import type { Point } from '../geometry/vector';
import { NODE_ID } from '../scene/snapshot/snapshot-node';
import { asOnKeyboard } from '../screen/keys';
import { pathBetween, swipeBetween } from '../screen/probe/probe-input';
import type { Choosing, Dragging, Option, Pressing, Reached, Tapping, Typing } from '../screen/screen';
import { InputError } from '../support/errors';
import { quoted } from '../support/text';
import { answeredWithin } from '../support/waiting';
import { askOwner, askPage } from './ask-page';
import type { OpenPage } from './open-page';
import { Interrupted, type PageDriver } from './page-driver';
import type { PageTime } from './page-time';
import { awaitReaction, typeAtPace, typeInSections } from './widgets/typing';

/** In milliseconds. A long text gets this much more time for each character. */
const SLOWEST_KEY = 500;

/** In milliseconds. Longer than most drags take to start. A finger that stays for longer opens a menu. */
const HOLD_BEFORE_DRAG = { mouse: 600, finger: 300 };

const GONE = 'went away while it was being used';

/** A person's input on a page, through whichever driver holds it. */
export class PageInput implements Tapping, Typing, Pressing, Choosing, Dragging {
  /** The field that was last typed into, and the count of inputs by then. */
  private lastTyped?: { readonly id: string; readonly inputs: number };

  constructor(
    private readonly page: OpenPage,
    private readonly timeout: number,
    private readonly time: PageTime,
  ) {}

  async tap(point: Point, id?: string): Promise<void> {
    await this.page.ask((driver) => askPage(driver, 'beforeTap', point, id));
    await this.deliver(({ pointer }) => pointer.press([point], () => this.nextFrame()));
    this.page.pointerRests = !!this.page.driver.pointer.leavePage;
  }

  async drag({ name, id, point: from }: Reached, to: Point): Promise<void> {
    const refuseIf = async (question: 'isDraggable' | 'takeNativeDrag'): Promise<void> => {
      if (!(await this.page.ask((driver) => askOwner(driver, question, id!)))) return;
      throw new InputError(
        `${quoted(name)} uses HTML drag and drop, which can be driven only with a mouse, in Chromium.`,
      );
    };
    const mayGoUnheard = id && !this.page.driver.pointer.dragsNatively;
    if (mayGoUnheard) {
      await refuseIf('isDraggable');
      await this.page.ask((driver) => askOwner(driver, 'takeNativeDrag', id));
    }
    this.page.pointerRests = false;
    const path = pathBetween(from, to);
    const usualHold = HOLD_BEFORE_DRAG[this.page.driver.pointer.moveTo ? 'mouse' : 'finger'];
    // A game's time is not spent on a hold that no step asked for.
    const duration = !id || id.startsWith(NODE_ID) || this.time.isPaused ? undefined : usualHold;
    let holds = 0;
    const hold = (): Promise<void> => (duration && holds++ === 0 ? this.hold(duration) : this.nextFrame());
    await this.send(({ pointer }) => pointer.press(path, hold, { duration }), duration);
    // Firefox starts such a drag, and never drops it.
    if (mayGoUnheard) await refuseIf('takeNativeDrag');
  }

  async hover(point: Point): Promise<void> {
    if (!this.page.driver.pointer.moveTo)
      throw new InputError('A finger cannot hover. Use a client with a mouse, and no device with a touch screen.');
    this.page.pointerRests = false;
    return this.send(async ({ pointer }) => pointer.moveTo?.(point));
  }

  press(keys: readonly string[]): Promise<void> {
    return this.send(({ keyboard }) => keyboard.press(asOnKeyboard(keys), () => this.nextFrame()));
  }

  holdKeys(keys: readonly string[], milliseconds: number): Promise<void> {
    return this.send(({ keyboard }) => keyboard.press(asOnKeyboard(keys), () => this.hold(milliseconds)), milliseconds);
  }

  longPress(point: Point, milliseconds: number): Promise<void> {
    this.page.pointerRests = false;
    return this.send(
      ({ pointer }) => pointer.press([point], () => this.hold(milliseconds), { duration: milliseconds }),
      milliseconds,
    );
  }

  swipe(from: Point, to: Point): Promise<void> {
    this.page.pointerRests = false;
    return this.send(({ pointer }) => pointer.press(swipeBetween(from, to), () => this.nextFrame()));
  }

  async type({ name, id, point }: Reached, text: string): Promise<string | undefined> {
    if (!id || id.startsWith(NODE_ID)) return this.typeOnCanvas(name, point, text);
    const picker = await this.page.ask((driver) => askOwner(driver, 'fillPicker', id, text));
    if (!picker?.needsKeys) return picker ? picker.problem : GONE;

    await this.tap(point, id);
    await this.page.ask((driver) => awaitReaction(driver, id));
    const field = await this.page.ask((driver) => askOwner(driver, 'selectContent', id));
    if (!field?.needsKeys) return field ? field.problem : GONE;
    const { sections = 0, selectAll } = field;
    let problem: string | undefined;
    const enter = async (driver: PageDriver): Promise<void> => {
      if (selectAll) await driver.keyboard.press(selectAll, () => awaitReaction(driver, id));
      if (sections > 0) problem = await typeInSections(driver, id, sections, text);
      else await (text ? typeAtPace(driver, id, text) : driver.keyboard.press(['Backspace']));
    };
    await this.send(enter, (text.length + sections) * SLOWEST_KEY);
    this.lastTyped = { id, inputs: this.page.inputs };
    return problem;
  }

  /** What a step has just typed stays, since the suggestions for it are what is being tested. */
  async isSearchable({ id }: Reached): Promise<boolean> {
    if (!id || (this.lastTyped?.id === id && this.lastTyped.inputs === this.page.inputs)) return false;
    return !!(await this.page.ask((driver) => askOwner(driver, 'isSearchable', id)));
  }

  async scrollOptions({ id }: Reached): Promise<void> {
    if (id) await this.page.ask((driver) => askOwner(driver, 'scrollOptions', id));
  }

  async optionsOf({ id }: Reached): Promise<readonly Option[]> {
    const options = id ? await this.page.ask((driver) => askOwner(driver, 'optionsOf', id)) : undefined;
    return options ?? [];
  }

  async select({ id }: Reached, index: number): Promise<void> {
    await this.send(async (driver) => void (await askOwner(driver, 'select', id!, index)));
    // WebDriver leaves a dialog open until its next command.
    await this.nextFrame();
  }

  /** Through the probe if it takes text, and otherwise by the keyboard. */
  private async typeOnCanvas(name: string, point: Point, text: string): Promise<undefined> {
    await this.tap(point);
    await this.send(async (driver) => {
      if (!(await askPage(driver, 'typeThroughProbe', name, text))) await driver.keyboard.type(text);
    }, text.length * SLOWEST_KEY);
    return undefined;
  }

  /** While time is paused, holding something down is what makes it pass. */
  private async hold(milliseconds: number): Promise<void> {
    await this.nextFrame();
    await (this.time.isPaused ? this.time.advanceTime(milliseconds) : pause(milliseconds));
  }

  private async nextFrame(): Promise<void> {
    // The input may have led to another page, or out of the slot, which the next question will find.
    await askPage(this.page.driver, 'nextFrame').catch(() => undefined);
  }

  async send(input: (driver: PageDriver) => Promise<void>, extraTime = 0): Promise<void> {
    await this.page.ask((driver) => askPage(driver, 'watchTimers'));
    await this.deliver(input, extraTime);
  }

  /** Input is never sent twice: if the page navigates under it, it has had its effect. */
  private async deliver(input: (driver: PageDriver) => Promise<void>, extraTime = 0): Promise<void> {
    this.page.noteInput();
    const sent = input(this.page.driver).catch((error: unknown) => {
      if (!(error instanceof Interrupted)) throw error;
    });
    await answeredWithin(this.timeout + extraTime, 'The page', sent);
    // So that the page can show what the input did.
    if (this.time.isPaused) await this.nextFrame();
  }
}
