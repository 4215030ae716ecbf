import type { Warning } from '../../specs/drawing/drawing';
import type { Feature, FeatureChild } from './messages';

type Described = Pick<Feature, 'location' | 'description'>;

const LIKE_A_HEADING = /^\s*((?:scenario|scenario outline|background|examples)\s*:.*)/im;
const LIKE_A_STEP = /^\s*((?:given|when|then)\s.*)/im;

/** What Gherkin accepts and then never runs. */
export function slipsIn(feature: Feature, file: string): Warning[] {
  const slips: Warning[] = [];
  const note = ({ location }: Described, message: string): void =>
    void slips.push({ file, line: location.line, message });

  const readDescription = (node: Described, ...patterns: RegExp[]): void => {
    const text = patterns.map((pattern) => pattern.exec(node.description)?.[1]).find(Boolean);
    if (text) note(node, `"${text}" is read as a description, and does not run. Check its keyword's capitals`);
  };
  const visit = ({ rule, background, scenario }: FeatureChild): void => {
    if (rule) readDescription(rule, LIKE_A_HEADING);
    rule?.children.forEach(visit);
    const withSteps = background ?? scenario;
    if (withSteps) readDescription(withSteps, LIKE_A_HEADING, LIKE_A_STEP);
    for (const examples of scenario?.examples ?? []) {
      if (examples.tableBody.length === 0)
        note(examples, 'these examples have no row under a header, so they run nothing');
    }
  };
  readDescription(feature, LIKE_A_HEADING);
  feature.children.forEach(visit);
  return slips;
}
