import { VOCABULARY } from '../../steps/vocabulary';
import { redact } from '../../support/secrets';
import type { Features } from './features';
import type { Envelope, Message, PickleStep } from './messages';

type Definition = Message<'stepDefinition'>;

const BUILT_IN = Object.values(VOCABULARY).flat();
const BUILT_IN_SOURCES = new Set(BUILT_IN.map(({ phrase }) => phrase.pattern.source));

const isOwn = ({ pattern }: Definition): boolean => !BUILT_IN_SOURCES.has(pattern.source);

/** Whether the sentence is that of a built-in step that gives way to a suite's own. */
export const isReplaceable = ({ text }: PickleStep): boolean =>
  BUILT_IN.some(({ yields, phrase }) => yields && phrase.pattern.test(text));

/** Which definitions Cucumber chose for the steps of the selected scenarios. */
export class StepMatches {
  private readonly definitions = new Map<string, Definition>();
  private readonly definitionIds = new Map<string | undefined, readonly string[]>();

  constructor(private readonly features: Features) {}

  read({ stepDefinition, testCase }: Envelope): void {
    if (stepDefinition) this.definitions.set(stepDefinition.id, stepDefinition);
    for (const { pickleStepId, stepDefinitionIds = [] } of testCase?.testSteps ?? [])
      this.definitionIds.set(pickleStepId, stepDefinitionIds);
  }

  isBuiltIn(step: PickleStep): boolean {
    const definitions = this.definitionsOf(step);
    return definitions.length > 0 && !definitions.some(isOwn);
  }

  /** A warning for each of the suite's steps that runs in place of a built-in one, with its first sentence. */
  replacements(): string[] {
    const warnings = new Map<Definition, string>();
    for (const pickle of this.features.pickles.values()) {
      for (const step of pickle.steps) {
        const unreported = this.definitionsOf(step).filter((each) => isOwn(each) && !warnings.has(each));
        if (unreported.length === 0 || !isReplaceable(step)) continue;
        const use = `“${redact(step.text)}” (${this.features.scenarioOf(pickle).uri}:${this.features.node(step.astNodeIds[0]).line})`;
        for (const definition of unreported) {
          const { uri = '', location } = definition.sourceReference;
          const place = `${uri.replaceAll('\\', '/')}:${location?.line ?? 1}`;
          warnings.set(definition, `${place}: this step takes the place of the built-in one for ${use}`);
        }
      }
    }
    return [...warnings.values()];
  }

  private definitionsOf({ id }: PickleStep): Definition[] {
    return (this.definitionIds.get(id) ?? []).flatMap((each) => this.definitions.get(each) ?? []);
  }
}
