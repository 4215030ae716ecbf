import { memoised } from '../../../support/lazily';
import { childNodesOf, isText, windowOf, type Realm } from '../dom/dom';
import type { Undo } from './stillness';

const NAME = 'multibound-erased';

const sheetOf = memoised((view: Realm) => {
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(`::highlight(${NAME}){color:transparent!important;-webkit-text-fill-color:transparent!important}`);
  return sheet;
});

export const canEraseLetters = (): boolean => 'highlights' in CSS;

/** Of the element's own text, by a highlight. A change of its `color` would start the transitions of its children. */
export function eraseLetters(element: Element): Undo {
  const view = windowOf(element);
  const root = element.getRootNode() as Document;
  const sheet = sheetOf(view);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  const highlight = view.CSS.highlights.get(NAME) ?? new view.Highlight();
  for (const text of childNodesOf(element).filter(isText)) {
    const range = element.ownerDocument.createRange();
    range.selectNodeContents(text);
    highlight.add(range);
  }
  view.CSS.highlights.set(NAME, highlight);
  // All poses are undone together.
  return () => {
    view.CSS.highlights.delete(NAME);
    const index = root.adoptedStyleSheets.indexOf(sheet);
    if (index >= 0) root.adoptedStyleSheets.splice(index, 1);
  };
}
