import type { TestContext } from '../../contexts/test-context';
import { type Parts, type Phrase, phrase } from './phrase';

/** One of our own steps, as data, so that it can be listed without a running Cucumber. */
export interface BuiltInStep {
  readonly phrase: Phrase;
  /** Its usual wordings as Cucumber Expressions, for `multibound steps` and for editors. */
  readonly wordings: readonly string[];
  readonly takesTable?: boolean;
  /** Suites had to write such a sentence themselves before it was built in, so their step wins. */
  readonly yields?: boolean;
  run(context: TestContext, parts: Parts, table?: string[][]): unknown;
}

/** `source` is as for `phrase`. */
export function step(wordings: string | readonly string[], source: string, run: BuiltInStep['run']): BuiltInStep {
  return { phrase: phrase(source), wordings: [wordings].flat(), run };
}

export const yielding = (steps: readonly BuiltInStep[]): BuiltInStep[] =>
  steps.map((each) => ({ ...each, yields: true }));
