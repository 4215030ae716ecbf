import { VOCABULARY } from './vocabulary';

/**
 * The steps as plain calls, which is the only form that Cucumber's language service can read. Editors complete the
 * wordings. One parameter type matches every other way to write a step, so that none is marked as undefined: a step
 * that is a regular expression would be offered with its source for a label.
 */
export function editorGlue(): string {
  const steps = Object.values(VOCABULARY).flat();
  const anyStep = steps.map(({ phrase }) => phrase.pattern.source.replace(/^\^\((.*)\)\$$/s, '(?:$1)')).join('|');
  return [
    '// For editors to read. Cucumber must not load this file.',
    // The service takes the text between the quotes as it stands, so a backslash is not doubled.
    ...steps.flatMap(({ wordings }) => wordings.map((wording) => `Given('${wording}', () => {});`)),
    `defineParameterType({ name: 'built-in-step', regexp: /${anyStep}/ });`,
    `Given('{built-in-step}', () => {});`,
    '',
  ].join('\n');
}
