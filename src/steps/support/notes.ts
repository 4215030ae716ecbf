// How steps tell whoever reads Cucumber's messages what a step result cannot hold.
import type { Slack } from '../../specs/judging/describe';
import type { Observation } from '../../specs/updating/observation';

export const NOTE_MEDIA_TYPE = 'application/vnd.multibound.note+json';

export interface PictureFile {
  /** As messages give it. */
  readonly path: string;
  /** Its absolute path. */
  readonly file: string;
}

/** Attached to a scenario as JSON. */
export interface Note {
  /** Why the scenario is left out on this target. */
  readonly notApplicable?: string;
  readonly warning?: string;

  readonly slack?: readonly Slack[];
  /** The target has a client, and the scenario never opened it. */
  readonly clientUnused?: boolean;
  /** Under the gate: the slot answered a request of the scenario's. */
  readonly slotAnswered?: boolean;
  /** Typed into a password field. Only under `multibound run`, which stores no attachment as it is. */
  readonly password?: string;
  /** What a page did that may explain a failure. */
  readonly clues?: readonly string[];
  readonly tracePath?: string;
  /** Under `multibound run`, in place of attachments, which Cucumber keeps in memory until it ends. */
  readonly drawing?: PictureFile;
  readonly screenshot?: PictureFile;
  /** A layout failure whose message tells only of the first few causes. */
  readonly abridged?: { readonly message: string; readonly fullMessage: string; readonly causes: readonly string[] };
  /** Under `run --update`. */
  readonly observation?: Observation;
}

/** Set by `multibound run` for its processes, to a `Reporting` as JSON. Plain Cucumber has no use for these notes. */
export const REPORTING_VARIABLE = 'MULTIBOUND_REPORTING';

export interface Reporting {
  readonly slack?: boolean;
  readonly trace?: boolean;
  /** The run writes drawings afterwards, so a step may pass on one that is yet to be written. Never under the gate. */
  readonly update?: boolean;
}

/** A world parameter that must confirm `update`. A plain Cucumber may inherit the variable, and writes no drawing. */
export const UPDATE_PARAMETER = 'multiboundUpdate';

export const SECOND_CUCUMBER =
  'There are two copies of @cucumber/cucumber, and steps work only with the one that is running. ' +
  'Find them with "npm ls @cucumber/cucumber", keep one (try "npm dedupe"), and run it with "npx cucumber-js", not a global install.';
