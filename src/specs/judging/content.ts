// Requirements on what an artifact says, and on the state that it is in.
import { InputError, missingCapability } from '../../support/errors';
import { keepPassword } from '../../support/secrets';
import { collapsed, quoted, shortened } from '../../support/text';
import { boxesOf, describeCovers } from '../../scene/covers';
import type { Details, MeasureOptions } from '../../scene/details';
import type { Seen } from '../../scene/layout';
import { checkChoice, checkType } from './arguments';
import { type ShapeSpecification, UNMARKED, whenSeen } from './specification';

const LONGEST_SHOWN = 200;

/** A requirement on one detail. `capability` is what a screen lacks if it cannot tell that detail. */
export function onDetail<Name extends keyof Details>(
  artifact: string,
  words: string,
  { detail, capability, ...inquiry }: MeasureOptions & { detail: Name; capability: string },
  problemsIn: (value: NonNullable<Details[Name]>, seen: Seen) => string[],
): ShapeSpecification {
  const asked = { artifact, requirement: `“${words}”` };
  const specification = whenSeen([artifact], asked, ([seen]) => {
    const value = seen!.details?.[detail];
    if (value === undefined) throw missingCapability(capability, `The screen that shows ${quoted(artifact)}`);
    const measured = [{ label: artifact, shape: seen!.shape }];
    const boxes = boxesOf(seen!.details?.covers ?? []);
    return [{ ...asked, ...UNMARKED, measured, boxes, problems: problemsIn(value, seen!) }];
  });
  return { ...specification, mayPulse: true, inquiry: { ...inquiry, details: [detail] } };
}

function onText(artifact: string, verb: string, text: string, matches: (shown: string) => boolean): ShapeSpecification {
  checkType('The text', text, 'string');
  const words = `${verb} the text ${quoted(text)}`;
  return onDetail(artifact, words, { detail: 'texts', capability: 'text', mayLeave: true }, (texts, { details }) => {
    if (details?.isSecret) keepPassword(text);
    if (texts.map(collapsed).some(matches)) return [];
    if (details?.isSecret) return ['it is a password field, and holds other text'];
    return [
      texts[0]?.trim() ? `its text is ${quoted(shortened(collapsed(texts[0]), LONGEST_SHOWN))}` : 'it shows no text',
    ];
  });
}

export const hasText = (artifact: string, text: string): ShapeSpecification =>
  onText(artifact, 'has', text, (shown) => shown === collapsed(text));

export function containsText(artifact: string, text: string): ShapeSpecification {
  const specification = onText(artifact, 'contains', text, (shown) => shown.includes(collapsed(text)));
  if (!collapsed(text)) throw new InputError('Every text contains the empty text, so the step checks nothing.');
  return specification;
}

export function doesNotContainText(artifact: string, text: string): ShapeSpecification {
  checkType('The text', text, 'string');
  const unwanted = collapsed(text);
  if (!unwanted) throw new InputError('Every text contains the empty text, so the step can never pass.');
  const words = `does not contain the text ${quoted(text)}`;
  return onDetail(artifact, words, { detail: 'texts', capability: 'text' }, (texts, { details }) => {
    if (details?.isSecret) keepPassword(text);
    const reading = texts.map(collapsed).find((shown) => shown.includes(unwanted));
    if (reading === undefined) return [];
    if (details?.isSecret) return ['it is a password field, and holds that text'];
    const start = Math.max(0, reading.indexOf(unwanted) - LONGEST_SHOWN / 2);
    return [`its text is ${quoted((start > 0 ? '…' : '') + shortened(reading.slice(start), LONGEST_SHOWN))}`];
  });
}

export function hasFocus(artifact: string): ShapeSpecification {
  const inquiry = { detail: 'focus', capability: 'browser', part: 'control' } as const;
  return onDetail(artifact, 'has the focus', inquiry, ({ isHere, holder }) =>
    isHere ? [] : [holder ? `the focus is on ${holder}` : 'nothing in its document has the focus'],
  );
}

export function hasCheckState(artifact: string, wanted: 'checked' | 'not checked'): ShapeSpecification {
  checkChoice('The state', wanted, ['checked', 'not checked']);
  const inquiry = { detail: 'checkState', capability: 'controls', part: 'control' } as const;
  return onDetail(artifact, `is ${wanted}`, inquiry, (state) => (state === wanted ? [] : [`it is ${state}`]));
}

export function hasEnabledState(artifact: string, wanted: 'enabled' | 'disabled'): ShapeSpecification {
  checkChoice('The state', wanted, ['enabled', 'disabled']);
  const inquiry = { detail: 'isEnabled', capability: 'controls', part: 'control' } as const;
  return onDetail(artifact, `is ${wanted}`, inquiry, (isEnabled) => {
    const state = isEnabled ? 'enabled' : 'disabled';
    return state === wanted ? [] : [`it is ${state}`];
  });
}

export function isNotCovered(artifact: string): ShapeSpecification {
  const specification = onDetail(artifact, 'is not covered', { detail: 'covers', capability: 'browser' }, (covers) =>
    covers.length > 0 ? [`part of it is covered by ${describeCovers(covers)}`] : [],
  );
  return { ...specification, mayPulse: false };
}

export function hasStyle(artifact: string, style: string): ShapeSpecification {
  checkType('The style', style, 'string');
  return onDetail(
    artifact,
    `has the style ${quoted(style)}`,
    { detail: 'styleDifferences', capability: 'browser', style },
    (differences) => [...differences],
  );
}
