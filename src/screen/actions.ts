import { clipShape } from '../geometry/clip';
import { reachOf } from '../geometry/margins';
import { edgesOf, fromSize, type Parallelogram } from '../geometry/parallelogram';
import { dot, plus, times, type Vector } from '../geometry/vector';
import { findArtifact, idOfRendered, withNamesToSuggest } from '../scene/find-artifact';
import type { Layout } from '../scene/layout';
import { hasEvery } from '../scene/list-names';
import { candidatesOf, itemNamesFor } from '../scene/lists';
import { AppError, InputError, missingCapability } from '../support/errors';
import { keepPassword } from '../support/secrets';
import { collapsed, quoted } from '../support/text';
import { describeValue } from '../support/values';
import { deadlineIn, eventually } from '../support/waiting';
import { watchUntilGood } from './at-rest';
import { reachArtifact, type Reachable } from './reach';
import type { Dragging, Gesturing, Hovering, Measuring, Tapping, Typing } from './screen';

// What a person does on a screen. Each action waits for its artifact, and refuses what a person could not do.

export async function tapArtifact(
  screen: Reachable & Tapping,
  artifact: string,
  timeout: number,
  scrolls = false,
): Promise<void> {
  const { point, id } = await reachArtifact(screen, { artifact, timeout, verb: 'tapped', scrolls });
  await screen.tap(point, id);
}

export async function typeInto(
  screen: Reachable & Typing,
  artifact: string,
  text: string,
  timeout: number,
): Promise<void> {
  const field = await reachArtifact(screen, { artifact, timeout, verb: 'typed into', part: 'field', scrolls: true });
  if (field.details?.isSecret) keepPassword(text);
  const problem = await screen.type(field, text);
  if (problem) throw new AppError(`${quoted(artifact)} cannot be typed into: it ${problem}`);
}

export async function hoverOver(screen: Reachable & Hovering, artifact: string, timeout: number): Promise<void> {
  const reach = { artifact, timeout, verb: 'hovered over', scrolls: true, mayBeDisabled: true };
  const { point } = await reachArtifact(screen, reach);
  await screen.hover(point);
}

export async function dragOnto(
  screen: Reachable & Dragging,
  artifact: string,
  goal: string,
  timeout: number,
): Promise<void> {
  const source = { artifact, timeout, verb: 'dragged' };
  await reachArtifact(screen, { ...source, scrolls: true });
  const to = await reachArtifact(screen, {
    artifact: goal,
    timeout,
    verb: 'dragged onto',
    scrolls: true,
    mayBeDisabled: true,
  });
  // Again, since scrolling to the goal may have moved it.
  const from = await reachArtifact(screen, source);
  await screen.drag(from, to.point);
}

/** In milliseconds. What is missing may only be late, and then nothing needs to be searched. */
const WAIT_BEFORE_SEARCH = 300;

/** A screen that does not scroll only has to show the artifact. */
export async function scrollIntoView(screen: Reachable, artifact: string, timeout: number): Promise<void> {
  const measure = async (): Promise<Layout> =>
    (await screen.measure([artifact], undefined, { part: 'control' })).layout;
  const maySearch = deadlineIn(WAIT_BEFORE_SEARCH);
  let hasSearched = false;
  let id: string | undefined;
  async function attempt(isLast = false): Promise<void> {
    let layout = await measure();
    id = idOfRendered(layout, artifact);
    if (screen.scrollOnward && maySearch() && candidatesOf(layout, artifact).length === 0) {
      hasSearched = true;
      await screen.scrollOnward();
    } else {
      await screen.scrollTo?.(artifact, id);
      layout = await measure();
    }
    const found = findArtifact(isLast ? await withNamesToSuggest(layout, [artifact]) : layout, artifact);
    const refusal = (cause: string): Error =>
      new AppError(`${quoted(artifact)} cannot be scrolled into view: ${cause}`);
    if (found.state !== 'seen') throw refusal(found.problem);
    const isInView = clipShape(found.visible, edgesOf(fromSize(layout.viewport)));
    if (found.id && !isInView) throw refusal('no scrolling that a person can do reaches it');
    id = found.id;
  }
  try {
    await eventually(attempt, timeout);
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    await attempt(true);
  } finally {
    if (hasSearched) await screen.scrollBack?.(id);
  }
}

export async function readText(screen: Measuring, artifact: string, timeout: number): Promise<string> {
  const { outcome: found } = await watchUntilGood({
    artifacts: [artifact],
    timeout,
    measure: (names) => screen.measure(names, undefined, { details: ['texts'], mayLeave: true }),
    judge: (layout) => findArtifact(layout, artifact),
    mayPulse: true,
    isGood: ({ state }) => state === 'seen',
  });
  if (found.state !== 'seen') throw new AppError(`The text of ${quoted(artifact)} cannot be read: ${found.problem}`);
  if (!found.details?.texts) throw missingCapability('text', `The screen that shows ${quoted(artifact)}`);
  const [text = ''] = found.details.texts;
  if (found.details.isSecret) keepPassword(text);
  return collapsed(text);
}

/** Acts on the artifact, or on each item that "every" stands for. The last goes first, since acting may remove an item. */
export async function forEachItem(
  screen: Measuring,
  artifact: string,
  timeout: number,
  act: (item: string) => Promise<void>,
): Promise<void> {
  if (!hasEvery(artifact)) return act(artifact);
  const { outcome: items } = await watchUntilGood({
    artifacts: [artifact],
    timeout,
    measure: (names) => screen.measure(names),
    judge: (layout) =>
      itemNamesFor(layout, [artifact])
        .flat()
        .filter((name) => candidatesOf(layout, name).length > 0 || name !== artifact),
    isGood: (names) => names.length > 0,
  });
  if (items.length === 0) throw new AppError(`${quoted(artifact)} stands for nothing on the screen`);
  for (const item of items.toReversed()) await act(item);
}

export async function longPressOn(
  screen: Reachable & Pick<Gesturing, 'longPress'>,
  artifact: string,
  milliseconds: number,
  timeout: number,
  scrolls = false,
): Promise<void> {
  const { point } = await reachArtifact(screen, { artifact, timeout, verb: 'pressed', scrolls });
  await screen.longPress(point, milliseconds);
}

export type Direction = 'up' | 'down' | 'left' | 'right';

const DIRECTIONS: Record<Direction, Vector> = {
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};
/** In pixels. Less is taken for a tap. */
const SHORTEST_SWIPE = 60;

/** From the middle of the artifact, over most of the way to its edge. */
export async function swipeOn(
  screen: Reachable & Pick<Gesturing, 'swipe'>,
  artifact: string,
  direction: Direction,
  timeout: number,
): Promise<void> {
  const towards = Object.hasOwn(DIRECTIONS, direction) ? DIRECTIONS[direction] : undefined;
  if (!towards) throw new InputError(`A swipe goes up, down, left or right, not ${describeValue(direction)}.`);
  const { point, visible, viewport } = await reachArtifact(screen, {
    artifact,
    timeout,
    verb: 'swiped',
    mayBeDisabled: true,
  });
  const roomIn = (shape: Parallelogram): number => reachOf(shape, towards).reach - dot(point, towards);
  const distance = Math.min(Math.max(SHORTEST_SWIPE, 0.9 * roomIn(visible)), roomIn(fromSize(viewport)) - 1);
  await screen.swipe(point, plus(point, times(towards, distance)));
}
