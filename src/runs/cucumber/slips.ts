import type { Warning } from '../../specs/drawing/drawing';
import type { Feature, FeatureChild } from './messages';

type Described = Pick<Feature, 'location' | 'description'>;

const HEADING = '(?:scenario outline|scenario|background|example)';
const STEP = String.raw`(?:given|when|then|and|but)\s.*`;
/** With its colon, or with a step on the next line. */
const LIKE_A_HEADING = new RegExp(String.raw`^\s*(scenario\s*:.*|${HEADING}\b.*(?=\n\s*(?:given|when|then)\s))`, 'im');
/** Every line, since a line of prose may start with such a word too. */
const LIKE_A_STEP = new RegExp(String.raw`^\s*(${STEP})(?:\n\s*${STEP})*\s*$`, 'i');

/** What Gherkin accepts and then never runs. */
export function slipsIn(feature: Feature, file: string): Warning[] {
  const slips: Warning[] = [];
  const note = ({ location }: Described, message: string): void =>
    void slips.push({ file, line: location.line, message });

  const readDescription = (node: Described, ...patterns: RegExp[]): void => {
    const text = patterns.map((pattern) => pattern.exec(node.description)?.[1]).find(Boolean);
    if (text)
      note(node, `"${text}" is read as a description, and does not run. Check its keyword's capitals and colon`);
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
