// Only the layout gets the longer text. The app's scripts and our own names and readings all get the real one.
import type { Realm } from '../dom/dom';
import { realText } from './longer-words';

/** With what was added, as a range's offsets count it. This and the next read by ways that no script uses. */
export const laidOutText = (text: Text): string => text.substringData(0, text.length);

export const laidOutAttribute = (element: Element, name: string): string | null => element.getAttributeNS(null, name);

const real = (value: unknown): unknown => (typeof value === 'string' ? realText(value) : value);

function hideAdditionsIn({ prototype }: { prototype: object }, ...names: string[]): void {
  for (const name of names) {
    const { get, value } = Object.getOwnPropertyDescriptor(prototype, name) as Record<string, () => unknown>;
    const read = (get ?? value)!;
    Object.defineProperty(prototype, name, {
      [get ? 'get' : 'value'](this: unknown, ...args: []) {
        return real(read.apply(this, args));
      },
    });
  }
}

export function hideAdditionsFromScripts(view: Realm): void {
  hideAdditionsIn(view.Node, 'textContent', 'nodeValue');
  hideAdditionsIn(view.CharacterData, 'data');
  hideAdditionsIn(view.Element, 'innerHTML', 'outerHTML', 'getAttribute');
  hideAdditionsIn(view.HTMLElement, 'innerText');
  hideAdditionsIn(view.HTMLInputElement, 'value', 'placeholder');
  hideAdditionsIn(view.HTMLTextAreaElement, 'placeholder');
  hideAdditionsIn(view.HTMLOptionElement, 'label');
  hideAdditionsIn(view.Attr, 'value');
}

/** A submit button's label is also a value that its form sends. */
export function sendRealValues(event: Event): void {
  const { formData } = event as FormDataEvent;
  const entries = [...formData];
  if (entries.every(([, value]) => real(value) === value)) return;
  for (const [name] of entries) formData.delete(name);
  for (const [name, value] of entries) formData.append(name, real(value) as FormDataEntryValue);
}
