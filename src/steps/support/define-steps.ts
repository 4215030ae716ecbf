import { type DataTable, defineStep } from '@cucumber/cucumber';
import type { MultiboundWorld } from '../../contexts/test-context';
import type { BuiltInStep } from '../language/built-in-step';
import { amendSupportCode } from './support-code';

/** Every wait in these steps has its own deadline and reports the real failure. Cucumber's would only hide it. */
const NO_TIMEOUT = { timeout: -1 };

function define({ phrase, run, takesTable }: BuiltInStep): void {
  // Cucumber counts a function's parameters.
  function withText(this: MultiboundWorld, text: string): unknown {
    return run(this.testContext, phrase.partsOf(text)!);
  }
  function withTable(this: MultiboundWorld, text: string, table: Partial<DataTable>): unknown {
    // Where the table is missing, Cucumber passes a callback or a doc string.
    return run(this.testContext, phrase.partsOf(text)!, table.raw?.());
  }
  defineStep(phrase.pattern, NO_TIMEOUT, takesTable ? withTable : withText);
}

/** Cucumber has no precedence among steps, so these stop matching the sentences that any other step matches. */
function yieldToOtherSteps(patterns: ReadonlySet<unknown>): void {
  amendSupportCode((supportCode) => {
    const { stepDefinitions } = supportCode;
    const others = stepDefinitions.filter(({ pattern }) => !patterns.has(pattern));
    for (const { expression } of stepDefinitions.filter(({ pattern }) => patterns.has(pattern))) {
      const match = expression.match.bind(expression);
      expression.match = (text) => {
        const found = match(text);
        return found && others.some((other) => other.expression.match(text)) ? null : found;
      };
    }
    return supportCode;
  });
}

export function defineSteps(steps: readonly BuiltInStep[]): void {
  steps.forEach(define);
  yieldToOtherSteps(new Set(steps.filter(({ yields }) => yields).map(({ phrase }) => phrase.pattern)));
}
