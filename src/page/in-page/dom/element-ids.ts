import { memoised } from '../../../support/lazily';

// Handles by which Node can point at an element that it has measured.

/** Tells this document's ids from those of other frames and earlier pages. */
const PREFIX = Math.random().toString(36).slice(2, 8);

const elements = new Map<string, WeakRef<Element>>();

export const idOf = memoised((element: Element) => {
  const id = `${PREFIX}-${elements.size}`;
  elements.set(id, new WeakRef(element));
  return id;
});

export const elementWithId = (id: string): Element | undefined => elements.get(id)?.deref();
