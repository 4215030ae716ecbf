import type { Slack } from '../../specs/judging/describe';
import type { FailureDrawing } from '../../screen/check-layout';

/** What a scenario put to work, which decides what its pass proves. */
export interface Usage {
  readonly clientUnused: boolean;
  readonly slotAnswered: boolean;
}

/** Where a scenario's by-products go. */
export interface Reporter {
  drawing(drawing: FailureDrawing): void;
  warning(text: string): void;
  notApplicable(reason: string): void;
  slack?(slack: Slack[]): void;
  usage(usage: Usage): void;
}
