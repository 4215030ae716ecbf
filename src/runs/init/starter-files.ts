import type { GodotGame } from '../../contexts/clients/godot/game-copy';
import type { Size } from '../../geometry/vector';
import { indented } from '../../support/text';

/** What the first test is of. */
export interface Source {
  readonly url: string;
  readonly viewport: Size;
  readonly engine?: string;
  /** The URL is a probe's, not a page's. */
  readonly isProbe?: boolean;
  /** In place of the URL. */
  readonly godot?: GodotGame;
}

export interface Starter extends Source {
  readonly isModule: boolean;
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

const pageTarget = ({ url, engine }: Source): string => `browser: {
      // To have the server started for you, import and use childProcessServer({ command: 'npm start' }). It sets PORT.
      server: deployedServer({ url: ${literal(split(url).base)} }),
      client: chromiumClient(${engine ? `{ engine: ${literal(engine)} }` : ''}),
    }`;

const probeTarget = ({ url }: Source): string => `app: {
      // To have the app started for each scenario, give { command } in place of { url }. It gets PROBE_PORT.
      client: httpProbeClient({ url: ${literal(url)} }),
      optIn: false,
    }`;

const godotTarget = ({ project, pack }: GodotGame): string => `game: {
      client: godotClient({ ${project ? `project: ${literal(project)}` : `pack: ${literal(pack!)}`} }),
    }`;

/** The target's text, and the names that the config imports for it. */
function targetOf(source: Source): { names: string; target: string } {
  if (source.godot) return { names: 'defineConfig, godotClient', target: godotTarget(source.godot) };
  if (source.isProbe) return { names: 'defineConfig, httpProbeClient', target: probeTarget(source) };
  return { names: 'chromiumClient, defineConfig, deployedServer', target: pageTarget(source) };
}

export function configFile(starter: Starter): string {
  const { isModule, godot, engine, testIdAttribute = 'data-testid' } = starter;
  const attribute = testIdAttribute === 'data-testid' ? '' : `  testIdAttribute: ${literal(testIdAttribute)},\n`;
  const timeout =
    engine || godot ? '  // A game loads its assets and plays its opening first.\n  timeout: 15000,\n' : '';
  const isPage = !engine && !godot && !starter.isProbe;
  const scrolls = isPage
    ? '  // A tap scrolls to its element first. Take this out for a game.\n  scrollToTap: true,\n'
    : '';
  const { names, target } = targetOf(starter);
  return `${importing(names, 'multibound', isModule)}

${isModule ? 'export default' : 'module.exports ='} defineConfig({
  targets: {
    ${target},
  },
${timeout}${scrolls}${attribute}});
`;
}

export const cucumberFile = ({ isModule }: Starter): string =>
  `${importing('profiles', 'multibound/cucumber', isModule)}\n\n${isModule ? 'export default () =>' : 'module.exports ='} profiles();\n`;

/** It names no artifact, so that the drawing can be recorded again after elements come and go. */
export function featureFile({ viewport, url, drawing, isSound, engine, isProbe, godot }: Starter): string {
  const isPage = !isProbe && !godot;
  // A game puts each thing in its place, while a page flows.
  const check = engine || !isPage ? 'conform to every rule' : 'are arranged as';
  const steps = [
    `Given the viewport is ${viewport.width} by ${viewport.height}`,
    ...(isPage ? [`And the page "${split(url).page}" is open`] : []),
    `Then shapes ${check} in "${drawing}"`,
    ...(isSound ? ['And the layout is sound'] : []),
  ];
  return `${isPage ? '@needs:browser\n' : ''}Feature: Layout

  Scenario: The ${isPage ? 'page' : 'screen'} is laid out as drawn
${indented(steps.join('\n'), 4)}
`;
}
