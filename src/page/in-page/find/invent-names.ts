// What a page tells `record` and `multibound names`.
import type { RecordingScope } from '../../../screen/screen';
import { collapsed, quoted, shortened } from '../../../support/text';
import type { MeasureRequest } from '../../protocol';
import { childNodesOf, descendantsOf, describe, isText, scrollerOf } from '../dom/dom';
import { idOf } from '../dom/element-ids';
import { isLibraryIconId, useTestIdAttributes } from '../dom/test-ids';
import { PageScene } from '../measure/page-scene';
import { CONTROL, FIELD } from './controls';
import { DataElements } from './data-elements';
import { isLandmark, isNameableRole, lastingNamesOf, LONGEST_NAME, nameByLabel } from './element-names';
import { Finder } from './finder';
import { namesOfParts } from './game-parts';
import { withoutData } from './labels';
import { RoleNames } from './role-names';
import { roleOf, simpleRoleOf } from './roles';
import { nameOfRole, spokenNamesIn } from './spoken-names';

const MODAL = 'dialog:modal, [role=dialog][aria-modal=true], [role=alertdialog][aria-modal=true]';
const LONGEST_EXAMPLE = 30;

function lookAtPage(): { finder: Finder; names: RoleNames; modal?: Element } {
  const finder = new Finder(document);
  const names = new RoleNames(finder, new PageScene(window, undefined, finder));
  // The last one is taken to lie on top.
  const modal = finder.elements.findLast((element) => element.matches(MODAL) && names.isSeen(element));
  return { finder, names, modal };
}

/** The best name that it alone answers to. Failing that, the label that it shares with others. */
function nameFor(element: Element, role: string, names: RoleNames): string | undefined {
  const label = withoutData(names.labelOf(element));
  const byLabel = label.length <= LONGEST_NAME ? nameByLabel(label, role) : undefined;
  const namesakesOf = (name: string | undefined): Element[] => {
    const found = name ? names.find(name) : [];
    return found.includes(element) ? found.filter(names.isSeen) : [];
  };
  const candidates = [
    isLandmark(role) ? nameOfRole(role, names) : undefined,
    ...lastingNamesOf(element, role),
    byLabel,
  ];
  const own = candidates.find((name) => namesakesOf(name).length === 1);
  if (own || !label) return own;
  const shared = [byLabel, nameByLabel(names.labelOf(element), role)];
  return shared.find((name) => !/\d/.test(name ?? '') && namesakesOf(name).length > 0);
}

/** Names for the landmarks and controls that have none, on a page or in its open modal dialog. */
export function inventNames(request: MeasureRequest): string[] {
  useTestIdAttributes(request.testIdAttributes);
  const { finder, names, modal } = lookAtPage();
  const data = new DataElements(finder);
  const named = new Set([
    ...finder.testIds.filter(([id, element]) => !isLibraryIconId(element, id)).map(([, element]) => element),
    ...(request.mapped ?? []).flatMap((each) => finder.find(each)),
  ]);
  const invented = (modal ? [modal, ...descendantsOf(modal)] : finder.elements).flatMap((element) => {
    // A section with no label has no role, but is worth drawing if it has an id.
    const role = element.localName === 'section' ? simpleRoleOf(element) : roleOf(element);
    if (!isNameableRole(role) || named.has(element) || !names.isSeen(element) || data.has(element)) return [];
    const name = nameFor(element, role, names);
    // More data would bring more namesakes, and change which of them is the second.
    const isSharedWithData = name && names.find(name).some((each) => data.has(each) && names.isSeen(each));
    return name && !isSharedWithData ? name : [];
  });
  return [...new Set(invented)];
}

export function spokenNames(request: MeasureRequest): string[] {
  useTestIdAttributes(request.testIdAttributes);
  const { finder, names } = lookAtPage();
  return spokenNamesIn(finder, names);
}

function contentOf(elements: readonly Element[], names: RoleNames): RecordingScope['content'] {
  return elements.flatMap((element) => {
    const text = collapsed(
      childNodesOf(element)
        .filter(isText)
        .map(({ data }) => data)
        .join(' '),
    );
    if (!(text || element.matches(`${CONTROL}, img`)) || !names.isSeen(element)) return [];
    const { x, y, width, height } = element.getBoundingClientRect();
    const example = text && !element.closest(FIELD) ? quoted(shortened(text, LONGEST_EXAMPLE)) : describe(element);
    return { example, box: { x, y, width, height } };
  });
}

export function recordingScope(): RecordingScope {
  const { finder, names, modal } = lookAtPage();
  const icons = finder.testIds.filter(([testId, element]) => isLibraryIconId(element, testId));
  const { scrollLeft, scrollTop, scrollWidth, scrollHeight } = scrollerOf(window);
  return {
    libraryNames: [...icons.map(([testId]) => testId), ...namesOfParts()],
    idsInModal: modal && [modal, ...descendantsOf(modal)].map(idOf),
    page: { x: -scrollLeft, y: -scrollTop, width: scrollWidth, height: scrollHeight },
    content: contentOf(modal ? descendantsOf(modal) : finder.elements, names),
  };
}
