// A step's pattern vets what it passes to a specification. Nothing does that for a caller in JavaScript.
import type { Size } from '../../geometry/vector';
import { InputError } from '../../support/errors';
import { quoted } from '../../support/text';
import { describeValue } from '../../support/values';
import type { Drawing, Rule } from '../drawing/drawing';

export function checkChoice(what: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new InputError(`${what} must be one of ${choices.map(quoted).join(', ')}, but is ${describeValue(value)}`);
}

export function checkType(what: string, value: unknown, type: 'number' | 'string'): void {
  if (typeof value === type && !Number.isNaN(value)) return;
  throw new InputError(`${what} must be a ${type}, but is ${describeValue(value)}`);
}

export function checkSize(size: Size): void {
  checkType("The size's width", size?.width, 'number');
  checkType("The size's height", size?.height, 'number');
}

export function checkDrawing(caller: string, drawing: Drawing, rules: readonly Rule[]): void {
  if (!Array.isArray(drawing?.rules) || !Array.isArray(rules)) {
    throw new InputError(`${caller} takes a drawing: ${caller}(testContext.drawing('Home.svg'))`);
  }
  if (rules.length === 0) throw new InputError(`${drawing.file}: with no rules, any screen would pass`);
}
