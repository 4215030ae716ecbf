// The options of a list. Each function gives no answer in a frame that does not hold the element.
import type { Option } from '../../../screen/screen';
import { BY_ID } from '../../protocol';
import { descendantsOf, lineageOf, referredToBy, styleOf } from '../dom/dom';
import { elementWithId, idOf } from '../dom/element-ids';
import { FIELD, isReadOnly } from '../find/controls';
import { accessibleNameOf } from '../find/roles';
import { hiddenReasons, whyDisabled } from '../measure/visibility';
import { announceChange } from './editing';
import { scrollsUpOrDown, turnPage } from './paging';

const offeredBy = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [...select.options].filter((option) =>
    [option, option.closest('optgroup')].every((each) => !each || styleOf(each).display !== 'none'),
  );

/** The lists that a combobox names. One that names none has whichever list is open. */
function listsOf(chooser: Element): Element[] {
  if (chooser.matches('[role=listbox]')) return [chooser];
  const attributes = ['aria-controls', 'aria-owns'].filter((name) => chooser.getAttribute(name)?.trim());
  if (attributes.length > 0) return attributes.flatMap((name) => referredToBy(chooser, name));
  return chooser.getAttribute('aria-expanded') === 'true' ? [chooser.ownerDocument.body] : [chooser];
}

function shownOptionsOf(chooser: Element): Element[] {
  const whyHidden = hiddenReasons();
  return listsOf(chooser)
    .flatMap(descendantsOf)
    .filter((each) => each.matches('[role=option]') && !whyHidden(each));
}

/** An accessible name joins the words on either side of a line break. */
function labelOf(option: Element): string {
  const isBroken = option.querySelector('br') && !option.matches('[aria-label], [aria-labelledby]');
  return isBroken ? (option as HTMLElement).innerText : accessibleNameOf(option);
}

export function optionsOf(id: string): Option[] | undefined {
  const chooser = elementWithId(id);
  if (!chooser) return undefined;
  if (chooser.localName === 'select') {
    const options = offeredBy(chooser as HTMLSelectElement);
    return options.map((option) => ({ label: option.label, isDisabled: option.matches(':disabled') }));
  }
  return shownOptionsOf(chooser).map((option) => ({
    label: labelOf(option),
    isDisabled: !!whyDisabled(option),
    locator: BY_ID + idOf(option),
  }));
}

/** The list of a `<select>` is the browser's own window, which no driver's input reaches. */
export function select(id: string, index: number): true | undefined {
  const chooser = elementWithId(id) as HTMLSelectElement | undefined;
  if (!chooser) return undefined;
  const option = offeredBy(chooser)[index];
  chooser.focus();
  if (option && !option.selected) {
    option.selected = true;
    announceChange(chooser);
  }
  return true;
}

/** For a list that renders only the options in view. */
export async function scrollOptions(id: string): Promise<true | undefined> {
  const chooser = elementWithId(id);
  if (!chooser) return undefined;
  const [option = null] = shownOptionsOf(chooser);
  // A box that also holds the combobox is part of the page, and not of the list.
  const list = lineageOf(option).find((each) => scrollsUpOrDown(each) && (each === chooser || !each.contains(chooser)));
  if (list) await turnPage([list]);
  return true;
}

export function isSearchable(id: string): boolean | undefined {
  const chooser = elementWithId(id);
  return chooser && chooser.matches(FIELD) && !isReadOnly(chooser);
}
