// What a page tells `record`.
import type { RecordingScope } from '../../../screen/screen';
import { descendantsOf, scrollerOf } from '../dom/dom';
import { idOf } from '../dom/element-ids';
import { isLibraryIconId } from '../dom/test-ids';
import { PageScene } from '../measure/page-scene';
import { isLandmark, isNameableRole, lastingNamesOf, nameById, nameByLabel } from './element-names';
import { Finder } from './finder';
import { namesOfParts } from './game-parts';
import { InventedIndex } from './invented-index';
import { accessibleNameOf, roleOf } from './roles';

const MODAL = 'dialog:modal, [role=dialog][aria-modal=true], [role=alertdialog][aria-modal=true]';

function lookAtPage(): { finder: Finder; index: InventedIndex; modal?: Element } {
  const finder = new Finder(document);
  const index = new InventedIndex(finder, new PageScene(window, undefined, finder));
  // The last one is taken to lie on top.
  const modal = finder.elements.findLast((element) => element.matches(MODAL) && index.isSeen(element));
  return { finder, index, modal };
}

/** The best name that it alone answers to. Failing that, the label that it shares with others. */
function nameFor(element: Element, role: string, index: InventedIndex): string | undefined {
  const byLabel = nameByLabel(accessibleNameOf(element), role);
  const isItsOwn = (name: string | undefined): boolean => {
    const found = name ? index.find(name) : [];
    return index.countSeen(found) === 1 && found.includes(element);
  };
  const names = [isLandmark(role) ? role : undefined, ...lastingNamesOf(element, role), byLabel];
  const shared = byLabel && index.countSeen(index.find(byLabel)) > 1 ? byLabel : undefined;
  return names.find(isItsOwn) ?? shared ?? [nameById(element, role)].find(isItsOwn);
}

/** Names for the landmarks and named controls of a page, or of its open modal dialog. */
export function inventNames(): string[] {
  const { finder, index, modal } = lookAtPage();
  const names = (modal ? [modal, ...descendantsOf(modal)] : finder.elements).flatMap((element) => {
    const role = roleOf(element);
    if (!isNameableRole(role) || !index.isSeen(element)) return [];
    return nameFor(element, role, index) ?? [];
  });
  return [...new Set(names)];
}

export function recordingScope(): RecordingScope {
  const { finder, modal } = lookAtPage();
  const icons = finder.testIds.filter(([testId, element]) => isLibraryIconId(element, testId));
  const { scrollLeft, scrollTop, scrollWidth, scrollHeight } = scrollerOf(window);
  return {
    libraryNames: [...icons.map(([testId]) => testId), ...namesOfParts()],
    idsInModal: modal && [modal, ...descendantsOf(modal)].map(idOf),
    page: { x: -scrollLeft, y: -scrollTop, width: scrollWidth, height: scrollHeight },
  };
}
