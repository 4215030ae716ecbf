import { createRequire } from 'node:module';
import { escapeRegExp } from '../../support/text';

type Dialect = Readonly<Record<string, readonly string[]>>;

/** Regular expressions, as text, for the keywords of one language. */
export interface Keywords {
  readonly scenario: string;
  /** Any heading that steps follow. */
  readonly heading: string;
  /** A step keyword with the space after it, in languages that have one. */
  readonly step: string;
  /** The same, less those such as "And" that prose also starts with. */
  readonly firstStep: string;
}

function anyOf(keywords: readonly string[]): string {
  const sources = keywords
    .filter((keyword) => keyword !== '* ')
    .map((keyword) => escapeRegExp(keyword).replaceAll(' ', '\\s').replaceAll("'", "['’]"));
  return `(?:${sources.join('|')})`;
}

/** From the Gherkin that the running Cucumber uses. */
export function keywordsOf(language: string): Keywords {
  const fromCucumber = createRequire(require.resolve('@cucumber/cucumber/package.json'));
  const { dialects } = fromCucumber('@cucumber/gherkin') as { dialects: Record<string, Dialect> };
  const named = (...kinds: string[]): string[] => kinds.flatMap((kind) => dialects[language]![kind]!);
  // Each language lists its word for "Example" first, and prose uses that with a colon too.
  const scenario = named('scenario').slice(named('scenario').length > 1 ? 1 : 0);
  return {
    scenario: anyOf([...scenario, ...named('scenarioOutline')]),
    heading: anyOf(named('scenarioOutline', 'scenario', 'background')),
    step: anyOf(named('given', 'when', 'then', 'and', 'but')),
    firstStep: anyOf(named('given', 'when', 'then')),
  };
}
