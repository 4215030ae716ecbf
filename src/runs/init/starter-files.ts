import type { Size } from '../../geometry/vector';

export interface Starter {
  readonly isModule: boolean;
  readonly url: string;
  readonly viewport: Size;
  readonly drawing: string;
  readonly testIdAttribute?: string;
  readonly isSound: boolean;
}

const literal = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

const importing = (names: string, from: string, isModule: boolean): string =>
  isModule ? `import { ${names} } from '${from}';` : `const { ${names} } = require('${from}');`;

/** A page that is opened by its path can be looked for on another origin, as the gate does. */
function split(address: string): { base: string; page: string } {
  const { protocol, origin, pathname, search, hash, href } = new URL(address);
  return protocol === 'file:'
    ? { base: href, page: `/${pathname.split('/').at(-1)}` }
    : { base: origin, page: pathname + search + hash };
}

export function configFile({ isModule, url, testIdAttribute = 'data-testid' }: Starter): string {
  const attribute = testIdAttribute === 'data-testid' ? '' : `  testIdAttribute: ${literal(testIdAttribute)},\n`;
  return `${importing('chromiumClient, defineConfig, deployedServer', 'multibound', isModule)}

${isModule ? 'export default' : 'module.exports ='} defineConfig({
  targets: {
    browser: {
      // To have the server started for you, import and use childProcessServer({ command: 'npm start' }). It sets PORT.
      server: deployedServer({ url: ${literal(split(url).base)} }),
      client: chromiumClient(),
    },
  },
${attribute}});
`;
}

export const cucumberFile = ({ isModule }: Starter): string =>
  `${importing('profiles', 'multibound/cucumber', isModule)}\n\n${isModule ? 'export default () =>' : 'module.exports ='} profiles();\n`;

/** It names no artifact, so that the drawing can be recorded again after elements come and go. */
export function featureFile({ viewport, url, drawing, isSound }: Starter): string {
  return `@needs:browser
Feature: Layout

  Scenario: The page is laid out as drawn
    Given the viewport is ${viewport.width} by ${viewport.height}
    And the page "${split(url).page}" is open
    Then shapes are arranged as in "${drawing}"
${isSound ? '    And the layout is sound\n' : ''}`;
}
