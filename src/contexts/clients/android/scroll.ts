import { ACROSS, DOWN, type Side } from '../../../geometry/edges';
import { grown } from '../../../geometry/vector';
import type { Session } from '../webdriver/session';
import { axisOf, sidesCutBy } from './cut-edges';
import { ancestorsOf, answersTo, isOnDisplay, type View } from './views';

type Look = () => Promise<readonly View[]>;

const DIRECTIONS: Record<Side, string> = { top: 'up', bottom: 'down', left: 'left', right: 'right' };

/** A feed may have no end. */
const MOST_SWIPES = 30;
const MOST_NUDGES = 8;

/** Shares of the swipe area. A nudge is short, so that it does not carry a view out at the other side. */
const SWIPE = 1;
const NUDGE = 0.25;

/** A swipe that starts near an edge of the screen would be taken for a system gesture. */
const INSET = 0.2;

const areaOf = ({ bounds }: View): number => bounds.width * bounds.height;

const fingerprint = (views: readonly View[]): string =>
  JSON.stringify(views.map(({ names, text, bounds }) => [names, text, bounds]));

const find = (views: readonly View[], artifact: string): View | undefined =>
  views.find((view) => isOnDisplay(view) && answersTo(view, artifact));

async function swipe(session: Session, { bounds }: View, towards: Side, percent: number): Promise<void> {
  const area = grown(bounds, -Math.floor(bounds.width * INSET), -Math.floor(bounds.height * INSET));
  const gesture = {
    left: area.x,
    top: area.y,
    width: area.width,
    height: area.height,
    direction: DIRECTIONS[towards],
    percent,
  };
  // Its answer is not used: it also says "at the end" when the view sent no scroll event.
  await session.send((driver) => driver.executeScript('mobile: scrollGesture', [gesture]));
}

/** Android lists only what shows, so the view has to be looked for, in the largest scroller first. */
async function search(session: Session, look: Look, artifact: string): Promise<void> {
  let views = await look();
  const scrollers = views.filter((view) => view.scrollable && isOnDisplay(view));
  // Of two with one size, the inner comes first: a page's list, before the pager that holds it.
  for (const scroller of scrollers.toReversed().toSorted((a, b) => areaOf(b) - areaOf(a))) {
    // Never across a list, where a swipe may dismiss a row.
    const sides: Side[] = axisOf(scroller) === 'horizontal' ? ['right', 'left'] : ['bottom', 'top'];
    for (const [pass, side] of sides.entries()) {
      // The way back first has to undo the way there.
      for (let count = 0; count < MOST_SWIPES * (pass + 1); count++) {
        if (find(views, artifact)) return;
        const before = fingerprint(views);
        await swipe(session, scroller, side, SWIPE);
        views = await look();
        if (fingerprint(views) === before) break;
      }
    }
  }
}

/** Moves a view off the edge of its scroller, as far as the scroller goes. */
async function uncover(session: Session, look: Look, artifact: string): Promise<void> {
  let before: string | undefined;
  for (let count = 0; count < MOST_NUDGES; count++) {
    const view = find(await look(), artifact);
    if (!view || fingerprint([view]) === before) return;
    before = fingerprint([view]);
    const scroller = ancestorsOf(view).find(({ scrollable }) => scrollable);
    if (!scroller) return;
    const along = axisOf(scroller) === 'horizontal' ? ACROSS : DOWN;
    const cut = sidesCutBy(scroller, view).filter((side) => along.includes(side));
    // Cut at both ends, it already fills the scroller.
    if (cut.length !== 1) return;
    await swipe(session, scroller, cut[0]!, NUDGE);
  }
}

/** The caller judges whether the artifact shows afterwards. */
export async function scrollToView(session: Session, look: Look, artifact: string): Promise<void> {
  await search(session, look, artifact);
  await uncover(session, look, artifact);
}
