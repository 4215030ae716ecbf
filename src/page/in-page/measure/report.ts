import type { TapTarget, Unseen } from '../../../scene/layout';
import type { MeasureRequest, PageReport } from '../../protocol';
import { isTakenFromFlow, lineageOf, parentOf, styleOf, windowOf } from '../dom/dom';
import { idOf } from '../dom/element-ids';
import type { Examined } from '../find/parts';
import { asUnpainted } from '../sight/boxes';
import { detailsOf } from './details';
import type { PageScene } from './page-scene';
import { visibleContentOf } from './visible-content';

// What is costly to find out about an artifact, and so is done only for the lookup that is reported.

/** An artifact in one lookup. `element` is the part of `named` that was asked for. */
export interface Found extends Examined {
  readonly name: string;
  readonly named: Element;
  readonly scene: PageScene;
  isInvented?: boolean;
}

function leavesHole(element: Element, scene: PageScene): boolean {
  const parent = parentOf(element);
  const { width, height } = element.getBoundingClientRect();
  return width * height > 0 && !isTakenFromFlow(styleOf(element)) && !!parent && !scene.whyHidden(parent);
}

function completed(
  { named, element, candidate, scene }: Found,
  { inquiry = {}, needsAncestors }: MeasureRequest,
): TapTarget | Unseen {
  if (candidate.state === 'seen') {
    const visibleOnceScrolled = needsAncestors ? scene.examineOnceScrolled(element)?.visible : undefined;
    const seen = { ...candidate, id: idOf(element), visibleOnceScrolled };
    // A transparent input is meant to lie under or over its picture.
    const unpainted = scene.whyHidden(element) ? undefined : asUnpainted(element, seen, scene);
    return unpainted ?? { ...seen, details: { ...candidate.details, ...detailsOf(named, inquiry, scene) } };
  }
  if (candidate.state !== 'hidden') return candidate;
  const id = scene.whyHidden(element) ? undefined : idOf(element);
  const scrolled = needsAncestors || inquiry.counts ? scene.examineOnceScrolled(element) : undefined;
  const onceScrolled = scrolled && {
    ...scrolled,
    id,
    isScrolledAway: true,
    details: detailsOf(named, inquiry, scene),
  };
  const visibleContent = visibleContentOf(element, scene);
  const unpaintedId = !id && element.getClientRects().length > 0 ? idOf(element) : undefined;
  return { ...candidate, id, unpaintedId, onceScrolled, visibleContent, leavesHole: leavesHole(element, scene) };
}

/** Up through same-origin frames. */
function ancestorsOf(element: Element): Element[] {
  const frame = windowOf(element) === window ? null : windowOf(element).frameElement;
  return [...lineageOf(element).slice(1), ...(frame ? [frame, ...ancestorsOf(frame)] : [])];
}

export function reportOn(found: readonly Found[], request: MeasureRequest): PageReport['found'] {
  const elementOf = new Map(found.map(({ named, element }) => [named, element]));
  // A cross-origin frame cannot see what holds it.
  const tellsAncestors = request.needsAncestors && !request.placement;
  return found.map((each) => {
    const holders = tellsAncestors
      ? ancestorsOf(each.named).flatMap((ancestor) => elementOf.get(ancestor) ?? [])
      : undefined;
    return [each.name, { ...completed(each, request), ancestorIds: holders?.map(idOf), isInvented: each.isInvented }];
  });
}
