import { areaOf, heightOf, shareInside } from '../../geometry/edges';
import type { SceneNode } from '../../scene/scene';
import { isOutOfFlow, isPaintedOver, liesIn, lineageOf, subtreeOf, textRunsOf } from '../../scene/tree';
import { collapsed, quoted } from '../../support/text';
import type { Check } from '../check';
import type { Content, Piece } from '../content';
import { isCalled, isControl } from '../signs';
import { MOSTLY, type Suspect } from '../suspect';

const LOADING_NAMES = /\b((pre ?)?load(er|ing)|spinner|splash)\b/;
const LOADING_TEXT = /^(loading|please wait|just a moment|one moment)\b.{0,30}$/i;
/** In characters. A splash may show the app's name or a motto, and more than that is a page. */
const LONGEST_MOTTO = 40;
/** Of the viewport. A larger picture is what a person came to see. */
const LARGEST_LOGO = 0.25;

const shownIn = (node: SceneNode): SceneNode[] => subtreeOf(node).filter(({ whyHidden }) => !whyHidden);

const wordsIn = (nodes: readonly SceneNode[]): string =>
  collapsed(
    nodes
      .flatMap(textRunsOf)
      .map(({ text }) => text)
      .join(' '),
  );

const isLoadingSign = (node: SceneNode): boolean =>
  node.role === 'progressbar' || node.hints.isRestless || isCalled(node, LOADING_NAMES);

/** It offers nothing to do or to read, and either hides the page or says that it is loading. */
function isLoadingScreen(screen: SceneNode, { viewport }: Content): boolean {
  const nodes = shownIn(screen);
  const isContent = (node: SceneNode): boolean =>
    isControl(node) ||
    (node.kind === 'field' && node.role !== 'progressbar') ||
    (node.kind === 'picture' && areaOf(node.box) > LARGEST_LOGO * areaOf(viewport));
  if (nodes.some(isContent)) return false;
  const words = wordsIn(nodes);
  if (words.length > LONGEST_MOTTO) return false;
  if (LOADING_TEXT.test(words) || nodes.some(isLoadingSign)) return true;
  return !words && !screen.hints.isScrim && nodes.some(({ kind }) => kind === 'picture');
}

const isUnder = ({ node }: Piece, screen: SceneNode): boolean =>
  isPaintedOver(screen.paintOrder('box'), node.paintOrder('content'));

/** The boxes that are painted across the whole viewport. */
function sheetsIn({ scene, viewport, excepted }: Content): SceneNode[] {
  const spansViewport = (node: SceneNode): boolean => shareInside(viewport, node.box) >= MOSTLY;
  return subtreeOf(scene.root).filter(
    (node) =>
      isOutOfFlow(node) &&
      spansViewport(node) &&
      node.hints.hasBackground &&
      !node.whyHidden &&
      node.clips.every(({ by }) => !by || shareInside(viewport, by.region) >= MOSTLY) &&
      !lineageOf(node).some((each) => excepted.has(each)),
  );
}

function whatIsLoading(content: Content): [culprit: SceneNode, problem: string] | undefined {
  const shown = content.pieces.filter(({ isShown }) => isShown);
  const screen = sheetsIn(content).find((sheet) => {
    const others = shown.filter(({ node }) => !liesIn(node, sheet));
    return others.every((piece) => isUnder(piece, sheet)) && isLoadingScreen(sheet, content);
  });
  if (screen) return [screen, `the page stays under the loading screen ${screen.description}`];

  const texts = shown.filter(({ kind }) => kind === 'text');
  const [first] = texts;
  const isAlone = first && texts.every(({ source }) => source === first.source) && LOADING_TEXT.test(first.text);
  if (!isAlone || !isLoadingScreen(content.scene.root, content)) return undefined;
  return [first.node, `the page shows nothing but ${quoted(first.text)}`];
}

export const stillLoading: Check = {
  id: 'still-loading',
  help: 'The page never comes out from under its loading screen.',
  find(content): Suspect[] {
    const { scene, viewport } = content;
    const [culprit, problem] = (scene.placement ? undefined : whatIsLoading(content)) ?? [];
    return culprit && problem
      ? [{ kind: 'still loading', culprit, problem, amount: heightOf(viewport), at: viewport }]
      : [];
  },
};
