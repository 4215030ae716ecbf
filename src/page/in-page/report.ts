import type { TapTarget } from '../../screen/roles';
import { coveredBy } from '../../specs/layout/covers';
import type { Unseen } from '../../specs/layout/layout';
import type { PageReport, Question } from '../protocol';
import { detailsOf } from './details';
import { isTakenFromFlow, lineageOf, parentOf, styleOf, windowOf } from './dom';
import { idOf } from './element-ids';
import { Examiner } from './examiner';
import type { Examined } from './parts';
import { visibleContentOf } from './visible-content';

// What is costly to find out about an artifact, and so is done only for the survey that is reported.

/** An artifact in one survey. `element` is the part of `named` that was asked for. */
export interface Found extends Examined {
  readonly name: string;
  readonly named: Element;
  readonly examiner: Examiner;
  isInvented?: boolean;
}

function leavesHole(element: Element, examiner: Examiner): boolean {
  const parent = parentOf(element);
  const { width, height } = element.getBoundingClientRect();
  return width * height > 0 && !isTakenFromFlow(styleOf(element)) && !!parent && !examiner.whyHidden(parent);
}

function completed(
  { named, element, candidate, examiner }: Found,
  { inquiry = {}, needsAncestors }: Question,
): TapTarget | Unseen {
  if (candidate.state === 'seen') {
    const visibleOnceScrolled = needsAncestors ? examiner.examineOnceScrolled(element)?.visible : undefined;
    const seen = { ...candidate, id: idOf(element), visibleOnceScrolled };
    // A transparent input is meant to lie under or over its picture.
    const covers = examiner.whyHidden(element) ? undefined : examiner.covers().hiding(element);
    return covers
      ? coveredBy(covers, seen)
      : { ...seen, details: { ...candidate.details, ...detailsOf(named, inquiry, examiner) } };
  }
  if (candidate.state !== 'hidden') return candidate;
  const id = examiner.whyHidden(element) ? undefined : idOf(element);
  const scrolled = needsAncestors || inquiry.counts ? examiner.examineOnceScrolled(element) : undefined;
  const onceScrolled = scrolled && {
    ...scrolled,
    id,
    isScrolledAway: true,
    details: detailsOf(named, inquiry, examiner),
  };
  const visibleContent = visibleContentOf(element, examiner);
  return { ...candidate, id, onceScrolled, visibleContent, leavesHole: leavesHole(element, examiner) };
}

/** Up through same-origin frames. */
function ancestorsOf(element: Element): Element[] {
  const frame = windowOf(element) === window ? null : windowOf(element).frameElement;
  return [...lineageOf(element).slice(1), ...(frame ? [frame, ...ancestorsOf(frame)] : [])];
}

export function reportOn(found: readonly Found[], question: Question): PageReport['found'] {
  const elementOf = new Map(found.map(({ named, element }) => [named, element]));
  // A cross-origin frame cannot see what holds it.
  const tellsAncestors = question.needsAncestors && !question.placement;
  return found.map((each) => {
    const holders = tellsAncestors
      ? ancestorsOf(each.named).flatMap((ancestor) => elementOf.get(ancestor) ?? [])
      : undefined;
    return [each.name, { ...completed(each, question), ancestorIds: holders?.map(idOf), isInvented: each.isInvented }];
  });
}
