// The file chooser is the browser's own window, so the page is kept from opening it, and its field is given the file.
import type { Upload } from '../../../screen/browsing';
import type { FieldReport } from '../../protocol';
import { windowOf, type Realm } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';
import { soleControlIn } from '../find/controls';
import { announceChange } from './editing';

const FILE_FIELD = 'input[type=file i]';

/** By the id of what was named, which the tap may take away. */
const watches = new Map<string, { field?: HTMLInputElement; stop?(): void }>();

const isFileField = (target: unknown): target is HTMLInputElement =>
  !!(target as Partial<Element> | undefined)?.matches?.(FILE_FIELD);

/** Returns a function that undoes it. */
function interceptChooser(view: Realm, onOpen: (field: HTMLInputElement) => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  function atField(event: Event): void {
    if (!event.defaultPrevented) onOpen(event.currentTarget as HTMLInputElement);
    event.preventDefault();
  }
  // On the field itself and last, since the page's own listeners may cancel the click.
  const listenTo = (target: unknown): void =>
    isFileField(target) ? target.addEventListener('click', atField, { signal }) : undefined;
  view.addEventListener('click', (event) => listenTo(event.composedPath()[0]), { capture: true, signal });

  // The click of a field that is in no document reaches no window.
  const { prototype } = view.HTMLInputElement;
  const { click, dispatchEvent, showPicker } = prototype;
  Object.assign(prototype, {
    click(this: HTMLInputElement) {
      listenTo(this);
      click.call(this);
    },
    dispatchEvent(this: HTMLInputElement, event: Event) {
      listenTo(this);
      return dispatchEvent.call(this, event);
    },
    showPicker(this: HTMLInputElement) {
      if (isFileField(this)) onOpen(this);
      else showPicker.call(this);
    },
  });
  return () => {
    listening.abort();
    Object.assign(prototype, { click, dispatchEvent, showPicker });
  };
}

/** Says whether the element is, labels or wraps a file field. If not, it has to be tapped. */
export function watchForFileField(id: string): boolean | undefined {
  const element = elementWithId(id);
  if (!element) return undefined;
  const inner = soleControlIn(element, FILE_FIELD) as HTMLInputElement | undefined;
  // A button has to prove that it opens the hidden field in it.
  const isButton = element.matches('button, [role=button]:not(label)') && inner?.getClientRects().length === 0;
  const watch: NonNullable<ReturnType<typeof watches.get>> = { field: isButton ? undefined : inner };
  if (!watch.field) watch.stop = interceptChooser(windowOf(element), (field) => (watch.field = field));
  watches.set(id, watch);
  return !!watch.field;
}

export const hasFileField = (id: string): boolean | undefined =>
  watches.has(id) ? !!watches.get(id)!.field : undefined;

export function giveFile(id: string, { name, type, base64 }: Upload): FieldReport | undefined {
  const field = watches.get(id)?.field;
  if (!field) return undefined;
  if (field.matches(':disabled')) return { problem: 'is disabled' };
  if (field.webkitdirectory) return { problem: 'takes a folder' };
  const view = windowOf(field);
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const transfer = new view.DataTransfer();
  transfer.items.add(new view.File([bytes], name, { type }));
  field.files = transfer.files;
  announceChange(field);
  return {};
}

export function stopWatchingForFileField(id: string): true | undefined {
  watches.get(id)?.stop?.();
  return watches.delete(id) || undefined;
}
