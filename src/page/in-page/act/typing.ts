// The focus and the selection while text is typed. Each function gives no answer in a frame that does not hold the element.
import type { FieldReport } from '../../protocol';
import { describe, liesIn, windowOf } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';
import { realPause } from '../dom/real-time';
import { FIELD } from '../find/controls';
import { nextFrame } from '../settle/next-frame';
import { isHiddenInput, sectionsIn } from './composite-fields';

function focusedIn(root: Document | ShadowRoot): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}

function selectAllIn(field: Element): void {
  if ('select' in field) (field as HTMLInputElement).select();
  else windowOf(field).getSelection()?.selectAllChildren(field);
}

/** A mask moves the caret in the next frame or task, and a person is never faster than that. */
export async function awaitReaction(id: string): Promise<true | undefined> {
  if (!elementWithId(id)) return undefined;
  await nextFrame();
  // Where a sandbox forbids scripts, no callback would ever come.
  if (!matchMedia('(scripting: none)').matches) await realPause(0);
  return true;
}

/** After the tap, so that the keys replace what is there. */
export function selectContent(id: string): FieldReport | undefined {
  const tapped = elementWithId(id);
  if (!tapped) return undefined;
  const focused = focusedIn(tapped.ownerDocument);
  const sections = sectionsIn(tapped);
  if (sections.some((each) => each === focused)) return { needsKeys: true, sections: sections.length };
  const isEditor = !!focused && isHiddenInput(focused) && liesIn(focused, tapped);
  // A tap may swap a field for its editor.
  const hasFocus = isEditor || focused === tapped || (!tapped.isConnected && !!focused?.matches(FIELD));
  if (!focused || !hasFocus) return { problem: `did not take the focus, which is on ${describe(focused ?? tapped)}` };
  if (!isEditor) selectAllIn(focused);
  // An editor has a selection of its own, and may render only part of its text.
  const needsShortcut = isEditor || (focused as HTMLElement).isContentEditable;
  const modifier = /Mac|iP/.test(navigator.platform) ? 'Meta' : 'Control';
  return { needsKeys: true, selectAll: needsShortcut ? [modifier, 'a'] : undefined };
}

function sectionsOf(id: string): HTMLElement[] | undefined {
  const row = elementWithId(id);
  return row && sectionsIn(row);
}

/** Selects a section's content, as tabbing to it does, and says whether it has any. */
export function enterSection(id: string, index: number): boolean | undefined {
  const section = sectionsOf(id)?.[index];
  if (!section) return undefined;
  section.focus();
  selectAllIn(section);
  return 'value' in section ? section.value !== '' : /\d/.test(section.textContent ?? '');
}

/** Which section has the focus, or -1, and whether it has room for more. */
export function currentSection(id: string): { index: number; isFull: boolean } | undefined {
  const sections = sectionsOf(id);
  if (!sections) return undefined;
  const index = sections.findIndex((each) => each === focusedIn(each.ownerDocument));
  const { maxLength = -1, value = '' } = (sections[index] ?? {}) as Partial<HTMLInputElement>;
  return { index, isFull: maxLength > 0 && value.length >= maxLength };
}
