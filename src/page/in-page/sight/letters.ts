// Whether an element's own text can be told from what is behind it.
import { areaOf, heightOf, intersection, shareInside, union, widthOf, type Edges } from '../../../geometry/edges';
import { coversIn } from '../../../scene/cover-finder';
import { untilScroller } from '../../../scene/placement';
import { alphaOf, isPageRoot, isSet, isSvgPart, lineageOf, styleOf } from '../dom/dom';
import { paintsThroughText } from '../text/lines';
import { distanceBetween, laidOver, type Colour } from './colours';
import {
  elementOf,
  hasPassingCover,
  isPassing,
  rivalryIn,
  strangersIn,
  whyMayBeErased,
  type DoubtingScene,
} from './suspicion';

/** Of 255, in some channel. Nearer colours are left to the pixels. */
const CLEARLY_APART = 24;
/** A line is higher than its letters, so less than this share of it may hold none of them. */
const MOST_OF_A_LINE = 0.7;
const WHITE: Colour = [255, 255, 255];
const DARK: Colour = [18, 18, 18];

/** Its letters are painted by more than their fill. */
export const hasFancyLetters = (element: Element): boolean => isSvgPart(element) || paintsThroughText(element);

/** The colours that may lie behind the area. There are none if a picture or a gradient may. */
function backingsOf(area: Edges, element: Element, scene: DoubtingScene): Colour[] {
  const lineage = lineageOf(element).filter((each) => styleOf(each).display !== 'contents');
  let colours = styleOf(lineage.at(-1)!).colorScheme.includes('dark') ? [WHITE, DARK] : [WHITE];
  for (const each of lineage.reverse()) {
    const { backgroundColor, backgroundImage, boxShadow, visibility } = styleOf(each);
    if (isSet(backgroundImage) || boxShadow.includes('inset')) colours = [];
    else if (alphaOf(backgroundColor) > 0 && visibility === 'visible') {
      const isAllBehind = isPageRoot(each) || shareInside(area, each.getBoundingClientRect()) > 0.9;
      const behind = isAllBehind && alphaOf(backgroundColor) === 1 ? [WHITE] : colours;
      colours = [...behind.map((colour) => laidOver(colour, backgroundColor)), ...(isAllBehind ? [] : colours)];
    }
  }
  const node = scene.nodeOf(element);
  const ownChildren = coversIn(scene)
    .near(area)
    .filter((paint) => paint.node.parent === node || (paint.node === node && paint.decoration));
  for (const paint of [...strangersIn(area, element, scene), ...ownChildren]) {
    if (shareInside(area, paint.bounds) < 0.5) continue;
    const { backgroundColor, backgroundImage } = getComputedStyle(elementOf(paint), paint.decoration?.name);
    if (colours.length === 0 || paint.node.kind === 'picture' || isSvgPart(elementOf(paint))) return [];
    if (isSet(backgroundImage) || lineageOf(elementOf(paint)).some(scene.doubts.styles.ofPaint)) return [];
    colours.push(laidOver(WHITE, backgroundColor));
  }
  return withTints(colours, area, element);
}

/** The model knows only what is opaque, so the browser is asked what else lies at the middle of the area. */
function withTints(colours: readonly Colour[], area: Edges, element: Element): Colour[] {
  const root = element.getRootNode() as Document;
  const stack = root.elementsFromPoint((area.left + area.right) / 2, (area.top + area.bottom) / 2);
  const lineage = lineageOf(element);
  if ([...lineage, ...stack].some((each) => isSet(styleOf(each).getPropertyValue('backdrop-filter')))) return [];
  let tinted = colours;
  for (const each of stack.filter((other) => !lineage.includes(other)).reverse()) {
    const { backgroundColor, backgroundImage, opacity } = styleOf(each);
    if (isSet(backgroundImage)) return [];
    tinted = tinted.map((colour) => laidOver(colour, backgroundColor, Number(opacity)));
  }
  return [...colours, ...tinted];
}

function standsOut(area: Edges, element: Element, scene: DoubtingScene, pseudo?: string): boolean {
  const { webkitTextFillColor: fill, backgroundColor } = getComputedStyle(element, pseudo);
  const { opacity } = scene.nodeOf(element);
  const backings = backingsOf(area, element, scene).map((behind) =>
    pseudo ? laidOver(behind, backgroundColor) : behind,
  );
  const isApart = (behind: Colour): boolean => distanceBetween(laidOver(behind, fill, opacity), behind) > CLEARLY_APART;
  return backings.length > 0 && (backings.every(isApart) || hasFancyLetters(element));
}

/** By clips and covers. A line that is only cut short keeps its first letters. */
function isBadlyCut(line: Edges, element: Element, scene: DoubtingScene): boolean {
  const node = scene.nodeOf(element);
  const kept = untilScroller(node.contentClips)
    .flatMap(({ by }) => by?.region ?? [])
    .reduce(intersection, line);
  const covered = coversIn(scene)
    .paintsOn(node, line)
    .filter((paint) => !isPassing(paint, node))
    .reduce((sum, { bounds }) => sum + areaOf(intersection(bounds, kept)), 0);
  const oneLetter = Math.min(widthOf(line), heightOf(line));
  return areaOf(kept) - covered < MOST_OF_A_LINE * heightOf(line) * Math.max(widthOf(kept), oneLetter);
}

/**
 * Whether the pixels show the element's text, which lies in `lines`. There is no answer where the model is enough.
 * `assumed` is what the model says.
 */
export function doLettersShow(
  element: Element,
  lines: readonly Edges[],
  assumed: boolean,
  scene: DoubtingScene,
  pseudo?: string,
): boolean | undefined {
  if (lines.length === 0) return undefined;
  const area = lines.reduce(union);
  const rivalry = rivalryIn(area, element, scene);
  const mayBeLost = (): boolean =>
    !!whyMayBeErased(element, scene) ||
    !standsOut(area, element, scene, pseudo) ||
    lines.every((line) => isBadlyCut(line, element, scene));
  const isDoubted = assumed ? rivalry?.mayHideAll || mayBeLost() : !!rivalry;
  if (!isDoubted) return undefined;
  const mayBeUncovered = rivalry?.mayBeUncovered || hasPassingCover(element, scene);
  const shows = scene.doubts.ask({ about: 'text', element, pseudo, assumed, mayBeUncovered })?.shows;
  return shows === assumed ? undefined : shows;
}
