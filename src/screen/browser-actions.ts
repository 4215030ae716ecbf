// The actions that only a page can take. Like those of actions.ts, each waits for its artifact.
import { AppError, InputError } from '../support/errors';
import { quoted } from '../support/text';
import { describeValue } from '../support/values';
import type { Clicking, Sliding, TransferringFiles, Upload } from './browsing';
import { reachArtifact, type Reachable } from './reach';

/** A game's object has no element to hold a value or a file. */
const NO_ELEMENT = 'is not an element of the page';

export async function doubleTapOn(
  screen: Reachable & Pick<Clicking, 'doubleTap'>,
  artifact: string,
  timeout: number,
  scrolls: boolean,
): Promise<void> {
  const { point, id } = await reachArtifact(screen, { artifact, timeout, verb: 'double-tapped', scrolls });
  await screen.doubleTap(point, id);
}

export async function rightClickOn(
  screen: Reachable & Pick<Clicking, 'rightClick'>,
  artifact: string,
  timeout: number,
  scrolls: boolean,
): Promise<void> {
  const { point, id } = await reachArtifact(screen, { artifact, timeout, verb: 'right-clicked', scrolls });
  await screen.rightClick(point, id);
}

export async function slideTo(
  screen: Reachable & Sliding,
  artifact: string,
  value: number,
  timeout: number,
): Promise<void> {
  if (!Number.isFinite(value)) throw new InputError(`A slider is set to a number, not to ${describeValue(value)}.`);
  const verb = `set to ${value}`;
  const { id } = await reachArtifact(screen, { artifact, timeout, verb, scrolls: true });
  const problem = id ? await screen.setSlider(id, value) : NO_ELEMENT;
  if (problem) throw new AppError(`${quoted(artifact)} cannot be ${verb}: it ${problem}`);
}

export async function attachTo(
  screen: Reachable & Pick<TransferringFiles, 'attach'>,
  artifact: string,
  file: Upload,
  timeout: number,
): Promise<void> {
  const verb = 'given a file';
  const { point, id } = await reachArtifact(screen, { artifact, timeout, verb, scrolls: true }).catch(withAdvice);
  const problem = id ? await screen.attach(point, id, file, timeout) : NO_ELEMENT;
  if (problem) throw new AppError(`${quoted(artifact)} cannot be ${verb}: it ${problem}`);
}

function withAdvice(error: unknown): never {
  if (!(error instanceof AppError) || !/hidden|display|opacity/.test(error.message)) throw error;
  throw new AppError(`${error.message}. If the field is hidden on purpose, name the button that opens its chooser`);
}
