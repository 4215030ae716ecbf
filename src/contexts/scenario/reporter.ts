import type { Slack } from '../../specs/judging/describe';
import type { Observation } from '../../specs/updating/observation';
import type { Failure } from '../../screen/failure';

/** What a scenario put to work, which decides what its pass proves. */
export interface Usage {
  readonly clientUnused: boolean;
  readonly slotAnswered: boolean;
}

/** What one client can tell about a step that failed. */
export interface Evidence {
  /** Dialogs and tabs that no step expected, and the page's errors. */
  readonly clues: readonly string[];
  readonly screenshot?: { readonly path: string; readonly png: Uint8Array };
  readonly tracePath?: string;
}

/** Where a scenario's by-products go. */
export interface Reporter {
  failure(failure: Failure): void;
  warning(text: string): void;
  /** What a step was asked to show. */
  print(text: string): void;
  notApplicable(reason: string): void;
  slack?(slack: Slack[]): void;
  /** Only under `run --update`. */
  readonly observation?: (observation: Observation) => void;
  usage(usage: Usage): void;
  /** So that whoever writes the reports can keep it out of them. */
  password(password: string): void;
  evidence(evidence: Evidence): void;
}
