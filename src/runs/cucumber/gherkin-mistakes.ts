import type { Warning } from '../../specs/drawing/drawing';
import { keywordsOf } from './dialects';
import type { Feature, FeatureChild } from './messages';

type Described = Pick<Feature, 'location' | 'description'>;

function patternsFor(language: string): { likeHeading: RegExp; likeStep: RegExp } {
  const { scenario, heading, step, firstStep } = keywordsOf(language);
  return {
    // With its colon, or with a step on the next line.
    likeHeading: new RegExp(
      String.raw`^\s*(${scenario}\s*[:：].*|${heading}(?!\p{L}).*(?=\n\s*${firstStep})|${heading}\s*[:：].*(?=\n\s*\*\s))`,
      'imu',
    ),
    // Every line, since a line of prose may start with such a word too.
    likeStep: new RegExp(String.raw`^\s*(${step}.*)(?:\n\s*${step}.*)*\s*$`, 'iu'),
  };
}

/** What Gherkin accepts and then never runs. */
export function mistakesIn(feature: Feature, file: string): Warning[] {
  const { likeHeading, likeStep } = patternsFor(feature.language);
  const mistakes: Warning[] = [];
  const note = ({ location }: Described, message: string): void =>
    void mistakes.push({ file, line: location.line, message });

  const readDescription = (node: Described, ...patterns: RegExp[]): void => {
    const text = patterns.map((pattern) => pattern.exec(node.description)?.[1]).find(Boolean);
    if (text)
      note(
        node,
        `"${text}" is read as a description, and does not run. Check its keyword's capitals and colon, which takes no space before it`,
      );
  };
  const visit = ({ rule, background, scenario }: FeatureChild): void => {
    if (rule) readDescription(rule, likeHeading);
    rule?.children.forEach(visit);
    const withSteps = background ?? scenario;
    if (withSteps) readDescription(withSteps, likeHeading, likeStep);
    for (const examples of scenario?.examples ?? []) {
      if (examples.tableBody.length === 0)
        note(examples, 'these examples have no row under a header, so they run nothing');
    }
  };
  readDescription(feature, likeHeading);
  feature.children.forEach(visit);
  return mistakes;
}
