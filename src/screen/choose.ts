import { AppError } from '../support/errors';
import { collapsed, nearest, quoted, quotedList } from '../support/text';
import { deadlineIn, eventually, nextPoll } from '../support/waiting';
import { type Reachable, reachArtifact } from './reach';
import type { Choosing, Option, Reached, Tapping, Typing } from './screen';

const MOST_LISTED = 20;
/** In milliseconds. Then the option is looked up again, since its list may have been rendered anew. */
const TIME_TO_REACH = 2000;

type Chooser = Reachable & Tapping & Choosing & Partial<Typing>;

/** Case is forgiven only where no option has the very text. */
function indexOfOption(options: readonly Option[], wanted: string): number {
  const labels = options.map(({ label }) => collapsed(label));
  const exact = labels.indexOf(collapsed(wanted));
  return exact >= 0 ? exact : labels.findIndex((label) => label.toLowerCase() === collapsed(wanted).toLowerCase());
}

function whyNotOnOffer(options: readonly Option[], wanted: string): string | undefined {
  const option = options[indexOfOption(options, wanted)];
  if (option) return option.isDisabled ? 'that option is disabled' : undefined;
  if (options.length === 0) return 'it offers no options';
  const labels = options.map(({ label }) => collapsed(label));
  return labels.length > MOST_LISTED
    ? `it has no such option. The nearest are ${quotedList(nearest(wanted, labels))}`
    : `it has no such option. It has ${quotedList(labels)}`;
}

/** Waits for the option, and scrolls through the list for it. Returns what picks it. */
function findOption(screen: Chooser, chooser: Reached, wanted: string, timeout: number): Promise<() => Promise<void>> {
  const verb = `chosen in ${quoted(chooser.name)}`;
  const refusal = (cause: string): Error => new AppError(`${quoted(wanted)} cannot be ${verb}: ${cause}`);
  const passed = new Map<string, Option>();
  return eventually(async () => {
    const options = await screen.optionsOf(chooser);
    const index = indexOfOption(options, wanted);
    for (const option of options) passed.set(option.label, option);
    if (index < 0) await screen.scrollOptions?.(chooser);
    const problem = whyNotOnOffer(index < 0 ? [...passed.values()] : options, wanted);
    if (problem || index < 0) throw refusal(problem ?? 'that option went away');

    const { locator } = options[index]!;
    if (!locator) return () => screen.select(chooser, index);
    async function checkSameOption(): Promise<void> {
      const latest = await screen.optionsOf(chooser);
      if (latest[indexOfOption(latest, wanted)]?.locator !== locator) throw refusal('its list keeps changing');
    }
    const reach = { artifact: wanted, locators: { [wanted]: locator }, verb };
    // It scrolls only once, since a list that scrolls may give the element to another option.
    await reachArtifact(screen, { ...reach, timeout: 0, scrolls: true }).catch(() => undefined);
    await checkSameOption();
    const { point, id } = await reachArtifact(screen, { ...reach, timeout: Math.min(timeout, TIME_TO_REACH) });
    await checkSameOption();
    return () => screen.tap(point, id);
  }, timeout);
}

async function isOnOffer(screen: Chooser, chooser: Reached, wanted: string): Promise<boolean> {
  // Measuring waits for the timers and requests that fill the list.
  await screen.measure([]);
  return indexOfOption(await screen.optionsOf(chooser), wanted) >= 0;
}

/** Types the option's text. A label often says more than can be searched for, so then it tries the first word. */
async function search(screen: Chooser, chooser: Reached, wanted: string, timeout: number): Promise<void> {
  const reach = { artifact: chooser.name, timeout, verb: 'chosen in', part: 'chooser', scrolls: true } as const;
  const [firstWord = wanted] = /[\p{L}\p{N}]+/u.exec(wanted) ?? [];
  await screen.type?.(chooser, wanted);
  if (firstWord === wanted) return;
  for (const timeIsUp = deadlineIn(timeout / 2); !(await isOnOffer(screen, chooser, wanted)); await nextPoll()) {
    if (timeIsUp()) return void (await screen.type?.(await reachArtifact(screen, reach), firstWord));
  }
}

/** Opens the list if it is closed, finds the option, and picks it. */
export async function chooseIn(screen: Chooser, artifact: string, wanted: string, timeout: number): Promise<void> {
  const chooser = await reachArtifact(screen, { artifact, timeout, verb: 'chosen in', part: 'chooser', scrolls: true });
  const isSearchable = await screen.isSearchable?.(chooser);
  const isClosed = (await screen.optionsOf(chooser)).length === 0;
  if (isClosed) await screen.tap(chooser.point, chooser.id);
  if (isSearchable && !(await isOnOffer(screen, chooser, wanted))) await search(screen, chooser, wanted, timeout);
  const pick = await findOption(screen, chooser, wanted, timeout);
  await pick();
}
