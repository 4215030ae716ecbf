// The part of an artifact that a person uses, which is not always the element that has the name.
import { sizeOf } from '../../../geometry/parallelogram';
import type { MeasureOptions } from '../../../scene/details';
import type { TapTarget, Unseen } from '../../../scene/layout';
import { editorAround, hiddenInputIn, isHiddenInput, isSpeck, sectionsIn } from '../act/composite-fields';
import { describe, isTakenFromFlow, styleOf } from '../dom/dom';
import { examineContents } from '../measure/contents';
import type { PageScene } from '../measure/page-scene';
import { whyDisabled } from '../measure/visibility';
import { CHOOSER, controlsIn, FIELD, isPassword, isReadOnly, wrappedControlIn } from './controls';

const RESTYLED = 'input[type=checkbox i], input[type=radio i], input[type=file i], input[type=range i], select';
/** Smaller than this, an input is there for screen readers, and people use its label. */
const SMALLEST_TARGET = 4;

export interface Examined {
  readonly element: Element;
  readonly candidate: TapTarget | Unseen;
}

function isBigEnough(candidate: TapTarget | Unseen): boolean {
  if (candidate.state !== 'seen') return false;
  const { width, height } = sizeOf(candidate.visible);
  return Math.min(width, height) >= SMALLEST_TARGET;
}

/** A restyled control is transparent over its picture, or hidden behind its label. */
function usableControl(element: Element, scene: PageScene, isOverlay = false): Examined {
  if (styleOf(element).display === 'contents') return { element, candidate: examineContents(element, scene) };
  const candidate = scene.examine(element, true);
  if (isBigEnough(candidate) || !(isOverlay || element.matches(RESTYLED))) return { element, candidate };

  const transparent = scene.examineThroughOwnOpacity(element);
  if (isBigEnough(transparent)) return { element, candidate: transparent };
  for (const label of (element as HTMLInputElement).labels ?? []) {
    const standIn = scene.examine(label, true);
    if (standIn.state === 'seen') return { element: label, candidate: { ...standIn, disabled: whyDisabled(element) } };
  }
  return { element, candidate };
}

/** A wrapper may be far wider than its control, and a tap beside that would do nothing. */
function aimedAtControl(wrapper: TapTarget, element: Element, scene: PageScene): TapTarget {
  const control = wrappedControlIn(element);
  const inner = control && usableControl(control, scene).candidate;
  return inner?.state === 'seen'
    ? { ...wrapper, tapArea: inner.tapArea ?? inner.visible, disabled: inner.disabled }
    : wrapper;
}

function whyNoPart(element: Element, count: number, noun: string): string {
  if (count > 1) return `holds ${count} controls, so name the one that is meant`;
  return `is no ${noun}, and holds none (${describe(element)})`;
}

/** A row of sections is tapped on its first, and an editor anywhere. */
function compositeField(element: Element, scene: PageScene): Examined | undefined {
  const [first] = sectionsIn(element);
  const input = first ?? hiddenInputIn(element);
  const whole = input && (isHiddenInput(element) ? editorAround(element) : element);
  if (!input || !whole) return undefined;
  const candidate = scene.examine(whole, true);
  const target = first ? scene.examine(first, true) : candidate;
  if (candidate.state !== 'seen' || target.state !== 'seen') return undefined;
  const state = { disabled: whyDisabled(input), unusable: isReadOnly(input) ? 'is read-only' : undefined };
  const details = { isSecret: isPassword(input) };
  return { element: whole, candidate: { ...candidate, ...state, details, tapArea: target.visible } };
}

/** An editor may keep a speck of a field beside its own, to catch what is pasted. */
function withoutSpecks(controls: readonly Element[]): readonly Element[] {
  const sizeable = controls.filter((each) => !isSpeck(each));
  return sizeable.length === 1 ? sizeable : controls;
}

export function examinePart(element: Element, part: NonNullable<MeasureOptions['part']>, scene: PageScene): Examined {
  const composite = part === 'field' ? compositeField(element, scene) : undefined;
  if (composite) return composite;
  const whole = usableControl(element, scene);
  if (whole.candidate.state !== 'seen') return whole;
  if (part === 'control') return { ...whole, candidate: aimedAtControl(whole.candidate, element, scene) };

  const [selector, noun] = part === 'field' ? [FIELD, 'text field'] : [CHOOSER, 'select, combobox or listbox'];
  const controls = withoutSpecks(controlsIn(element, selector));
  if (controls.length !== 1) {
    return { element, candidate: { ...whole.candidate, unusable: whyNoPart(element, controls.length, noun) } };
  }
  // A field for a one-time code lies transparent over the boxes that show its digits.
  const isOverlay = controls[0] !== element && isTakenFromFlow(styleOf(controls[0]!));
  const inner = usableControl(controls[0]!, scene, isOverlay);
  if (inner.candidate.state !== 'seen') return inner;
  // A combobox is often a read-only input, which still offers its list.
  const isLocked = part === 'field' ? isReadOnly(inner.element) : inner.element.matches('[aria-readonly=true]');
  const details = { isSecret: isPassword(inner.element) };
  return { ...inner, candidate: { ...inner.candidate, details, unusable: isLocked ? 'is read-only' : undefined } };
}
