import { AppError } from '../support/errors';
import { collapsed, nearest, quoted, quotedList } from '../support/text';
import { eventually } from '../support/waiting';
import { type Reachable, reachArtifact } from './reach';
import type { Choosing, Option, Tapping } from './screen';

const MOST_LISTED = 20;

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

/** Opens the list if it is closed, waits for the option, and picks it. */
export async function chooseIn(
  screen: Reachable & Tapping & Choosing,
  artifact: string,
  wanted: string,
  timeout: number,
): Promise<void> {
  const chooser = await reachArtifact(screen, { artifact, timeout, verb: 'chosen in', part: 'chooser', scrolls: true });
  const isClosed = (await screen.optionsOf(chooser)).length === 0;
  if (isClosed) await screen.tap(chooser.point, chooser.id);

  const options = await eventually(async () => {
    const offered = await screen.optionsOf(chooser);
    const problem = whyNotOnOffer(offered, wanted);
    if (problem) throw new AppError(`${quoted(wanted)} cannot be chosen in ${quoted(artifact)}: ${problem}`);
    return offered;
  }, timeout);

  const index = indexOfOption(options, wanted);
  const { locator } = options[index]!;
  if (!locator) return screen.select(chooser, index);
  const verb = `chosen in ${quoted(artifact)}`;
  const option = await reachArtifact(screen, {
    artifact: wanted,
    locators: { [wanted]: locator },
    timeout,
    verb,
    scrolls: true,
  });
  await screen.tap(option.point, option.id);
}
