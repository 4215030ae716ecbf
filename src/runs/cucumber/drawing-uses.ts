import {
  ARRANGED_STEP,
  LOOK_STEP,
  SINGLE_LOOK_STEP,
  SINGLE_STEP,
  TABLE_STEP,
  useInText,
  usesInTable,
  WHOLE_DRAWING_STEP,
  type DrawingUse,
} from '../../steps/language/drawing-steps';
import type { PickleStep } from './messages';

/** What a built-in step reads of drawings. Throws for a mistake in its table. */
export function usesIn({ text, argument }: PickleStep): DrawingUse[] {
  const tableStep = TABLE_STEP.partsOf(text);
  if (tableStep) {
    const table = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value));
    return usesInTable(table, tableStep.file);
  }
  const look = LOOK_STEP.partsOf(text) ?? SINGLE_LOOK_STEP.partsOf(text);
  if (look) return [{ ...useInText(look), isLook: true }];
  const parts = SINGLE_STEP.partsOf(text) ?? WHOLE_DRAWING_STEP.partsOf(text) ?? ARRANGED_STEP.partsOf(text);
  return parts ? [useInText(parts)] : [];
}
