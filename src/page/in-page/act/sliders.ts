// Each function gives no answer in a frame that does not hold the element.
import type { SliderReport } from '../../protocol';
import { elementWithId } from '../dom/element-ids';
import { controlsIn } from '../find/controls';
import { whyDisabled } from '../measure/visibility';
import { announceChange, setValue } from './editing';

const RANGE = 'input[type=range i]';
const SLIDER = `${RANGE}, [role=slider]`;

function slidersIn(id: string): HTMLInputElement[] | undefined {
  const element = elementWithId(id);
  return element && (controlsIn(element, SLIDER) as HTMLInputElement[]);
}

function numberIn(element: Element, attribute: string): number | undefined {
  const value = parseFloat(element.getAttribute(attribute) ?? '');
  return Number.isNaN(value) ? undefined : value;
}

export function readSlider(id: string): SliderReport | undefined {
  const sliders = slidersIn(id);
  if (!sliders) return undefined;
  const [slider] = sliders;
  if (!slider) return { problem: 'is neither a range input nor an ARIA slider' };
  if (sliders.length > 1) return { problem: `holds ${sliders.length} sliders. Name one of them` };
  if (whyDisabled(slider)) return { problem: 'is disabled' };
  if (slider.matches('[aria-readonly=true]')) return { problem: 'is read-only' };
  if (slider.matches(RANGE)) {
    const [min, max] = [numberIn(slider, 'min') ?? 0, numberIn(slider, 'max') ?? 100];
    return { isNative: true, value: slider.valueAsNumber, min, max };
  }
  const value = numberIn(slider, 'aria-valuenow');
  if (value === undefined) return { problem: 'has no aria-valuenow to tell its value by' };
  return { isNative: false, value, min: numberIn(slider, 'aria-valuemin'), max: numberIn(slider, 'aria-valuemax') };
}

export function focusSlider(id: string): boolean | undefined {
  const slider = slidersIn(id)?.[0];
  slider?.focus();
  return slider && (slider.getRootNode() as Document).activeElement === slider;
}

/** Returns the nearest value that it can take, and changes only if that is the one asked for. */
export function fillRange(id: string, value: number): number | undefined {
  const range = slidersIn(id)?.[0];
  if (!range) return undefined;
  range.focus();
  const before = range.value;
  setValue(range, String(value));
  const nearest = range.valueAsNumber;
  if (nearest === value) announceChange(range);
  else setValue(range, before);
  return nearest;
}
