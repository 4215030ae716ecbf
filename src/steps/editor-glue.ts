import { VOCABULARY } from './vocabulary';

/**
 * The steps as plain calls, which is the only form that Cucumber's language service can read. Editors complete the
 * expressions, and the patterns keep the other wordings from being marked as undefined.
 */
export function editorGlue(): string {
  const calls = Object.values(VOCABULARY)
    .flat()
    .flatMap(({ wordings, phrase }) => [
      // The service takes the text between the quotes as it stands, so a backslash is not doubled.
      ...wordings.map((wording) => `Given('${wording}', () => {});`),
      `Given(/${phrase.pattern.source.replace('^(', '^(?:')}/, () => {});`,
    ]);
  return ['// For editors to read. Cucumber must not load this file.', ...calls, ''].join('\n');
}
