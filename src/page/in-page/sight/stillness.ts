// Keeps what the browser animates from differing between two screenshots.
import type { Root } from '../dom/dom';
import { Finder } from '../find/finder';

export type Undo = () => void;

/** By an animation, which no observer of the DOM sees, and which starts no transition. */
export function restyle(element: Element, style: Keyframe, pseudoElement?: string): Undo {
  const animation = element.animate([style, style], { fill: 'forwards', pseudoElement });
  return () => animation.cancel();
}

/** `pause()` would take the animation out of the hands of `animation-play-state` for good. */
function hold(animation: Animation): Undo[] {
  const { playState, playbackRate, startTime, timeline } = animation;
  if (playState !== 'running' || typeof startTime !== 'number' || !(timeline && 'currentTime' in timeline)) return [];
  animation.playbackRate = 0;
  const undo = (): void => {
    const isUntouched = animation.playState === 'running' && animation.playbackRate === 0;
    if (animation.playbackRate === 0) animation.playbackRate = playbackRate;
    if (isUntouched) animation.startTime = startTime;
  };
  return [undo];
}

function rootsIn(document: Document): Root[] {
  const { roots, frames } = new Finder(document);
  return [...roots, ...frames.flatMap(({ contentDocument }) => (contentDocument ? rootsIn(contentDocument) : []))];
}

/** Animations go on afterwards from where they would have been. The page hears of no scrolling meanwhile. */
export function holdStill(): Undo[] {
  const mute = (event: Event): void => event.stopImmediatePropagation();
  return rootsIn(document).flatMap((root) => {
    const undos = root.getAnimations().flatMap(hold);
    if (root.activeElement?.matches(':read-write'))
      undos.push(restyle(root.activeElement, { caretColor: 'transparent' }));
    const target = (root as Document).defaultView ?? root;
    for (const type of ['scroll', 'scrollend']) {
      target.addEventListener(type, mute, true);
      undos.push(() => target.removeEventListener(type, mute, true));
    }
    return undos;
  });
}
