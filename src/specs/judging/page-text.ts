// Requirements on a text, wherever it may stand.
import { checkIsKnown } from '../../scene/find-artifact';
import type { Layout } from '../../scene/layout';
import { nameOfText } from '../../scene/list-names';
import { InputError, missingCapability } from '../../support/errors';
import { collapsed } from '../../support/text';
import { checkType } from './arguments';
import { isNotShown } from './relations';
import { UNMARKED, type ShapeSpecification } from './specification';

export function checkedNameOfText(text: string): string {
  checkType('The text', text, 'string');
  if (!collapsed(text)) throw new InputError('Every screen holds the empty text, so the step checks nothing.');
  return nameOfText(collapsed(text));
}

/** A screen that knows no texts would pass for one that does not show this one. */
function checkTellsTexts({ tellsTexts }: Layout): void {
  if (!tellsTexts) throw missingCapability('text', 'The screen');
}

/** It may stand in several places. A field's value does not count. */
export function textIsShown(text: string): ShapeSpecification {
  const name = checkedNameOfText(text);
  return {
    artifacts: [name],
    mayPulse: true,
    judge(layout) {
      checkTellsTexts(layout);
      const holders = layout.candidates(name);
      checkIsKnown(text, holders);
      const hidden = holders.flatMap((each) => (each.state === 'hidden' ? `${each.description} ${each.reason}` : []));
      const problems = holders.length > hidden.length ? [] : [hidden[0] ?? 'no text that can be read holds it'];
      return [{ artifact: text, requirement: '“the text is shown”', ...UNMARKED, problems }];
    },
  };
}

export function textIsNotShown(text: string): ShapeSpecification {
  const specification = isNotShown(checkedNameOfText(text));
  return {
    ...specification,
    judge(layout, tolerance) {
      checkTellsTexts(layout);
      const asked = { artifact: text, requirement: '“the text is not shown”' };
      return specification.judge(layout, tolerance).map((finding) => ({ ...finding, ...asked }));
    },
  };
}
