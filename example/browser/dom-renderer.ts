import type { Action } from '../client/game-client';
import { LOOKS, radiusOf, textSizeOf, type Widget } from '../client/widget';
import type { Renderer } from './renderer';

const px = (length: number): string => `${length}px`;

export function domRenderer(perform: (action: Action) => void): Renderer {
  const elements = new Map<string, HTMLElement>();

  function create({ name, look, action }: Widget): HTMLElement {
    const element = document.createElement(look === 'field' ? 'input' : action ? 'button' : 'div');
    if (element instanceof HTMLInputElement) element.oninput = () => perform({ do: 'type', key: element.value });
    element.dataset.testid = name;
    if (look === 'square' || look === 'field') element.ariaLabel = name;
    elements.set(name, document.body.appendChild(element));
    return element;
  }

  function update(element: HTMLElement, widget: Widget, order: number): void {
    const { box, look, text = '', action } = widget;
    element.className = `widget ${look}`;
    element.onclick = action ? () => perform(action) : null;
    if (!(element instanceof HTMLInputElement)) element.textContent = text;
    else if (element !== document.activeElement) element.value = text;
    Object.assign(element.style, {
      left: px(box.x),
      top: px(box.y),
      width: px(box.width),
      height: px(box.height),
      zIndex: order,
      borderRadius: px(radiusOf(widget)),
      fontSize: px(textSizeOf(widget)),
      backgroundColor: LOOKS[look].fill,
      color: LOOKS[look].ink,
    });
  }

  return {
    draw(widgets) {
      for (const [name, element] of elements) {
        if (!widgets.some((widget) => widget.name === name) && elements.delete(name)) element.remove();
      }
      widgets.forEach((widget, order) => update(elements.get(widget.name) ?? create(widget), widget, order));
    },
  };
}
