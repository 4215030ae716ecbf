import type { IConfiguration } from '@cucumber/cucumber/api';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { builtFile } from '../../support/files/built-file';
import { loadSettings } from '../../contexts/config/load-config';
import { firstTargetOf } from '../../contexts/scenario/worker-setup';
import { EnvironmentError } from '../../support/errors';
import { fileNameFrom } from '../../support/files/write-file';
import { SECOND_CUCUMBER } from '../../steps/support/notes';

export type Profile = Partial<IConfiguration>;

/** Cucumber imports a plugin natively, so it comes from the build even when the rest runs through ts-node. */
export const pluginUrl = (): string => pathToFileURL(builtFile('runs/cucumber/plugin.js')).href;

function refuseSecondCucumber(): void {
  const copyFrom = (folder: string): string | undefined => {
    try {
      return require.resolve('@cucumber/cucumber/package.json', { paths: [folder] });
    } catch {
      return undefined;
    }
  };
  const [ours, projects] = [copyFrom(__dirname), copyFrom(process.cwd())];
  if (ours && projects && ours !== projects) throw new EnvironmentError(`${SECOND_CUCUMBER}\n  ${ours}\n  ${projects}`);
}

const beforeWildcards = (path: string): string => path.replace(/\/?[^/]*([*?{]|\.feature).*/, '') || '.';

/** As in Cucumber, the nearest folder called "features" that holds them, or else their own. */
function supportFolderOf(featurePath: string): string {
  const path = featurePath.replaceAll('\\', '/');
  const isRerunFile = /(^|\/)@[^/]*$/.test(path);
  if (isRerunFile) return 'features';
  return /^(?:.*\/)?features(?=\/|$)/.exec(path)?.[0] ?? beforeWildcards(path);
}

function holdsTypeScript(pattern: string): boolean {
  const folder = beforeWildcards(pattern);
  return existsSync(folder) && readdirSync(folder, { recursive: true }).some((name) => /\.c?ts$/.test(String(name)));
}

/** Where a suite names no step files, they are looked for beside its features, as Cucumber does for JavaScript. */
function stepsBesideFeatures(own: Profile): Profile {
  if (own.require?.length || own.import?.length) return {};
  const folders = [...new Set((own.paths?.length ? own.paths : ['features']).map(supportFolderOf))];
  const loader = folders.some(holdsTypeScript) ? [require.resolve('./register-typescript')] : [];
  return {
    requireModule: [...(own.requireModule ?? []), ...loader],
    require: folders.map((folder) => `${folder}/**/*.{ts,cts}`),
    import: folders.map((folder) => `${folder}/**/*.{js,cjs,mjs}`),
  };
}

/** A suite's own Cucumber options, with our steps and plugin added and aimed at one target. */
export function profileFor(target: string, own: Profile = {}): Profile {
  refuseSecondCucumber();
  const { outputDir } = loadSettings();
  const steps = require.resolve('../../steps');
  const base = { ...own, ...stepsBesideFeatures(own) };
  return {
    format: [['html', join(outputDir, 'cucumber', `${fileNameFrom(target)}.html`)]],
    ...base,
    // As a module, since `require` takes globs and our path may hold brackets. Cucumber then wants a `require` too.
    requireModule: [builtFile('runs/cucumber/worker-channel.js'), ...(base.requireModule ?? []), steps],
    require: base.require?.length ? base.require : [steps],
    plugin: [...(own.plugin ?? []), pluginUrl()],
    pluginOptions: { ...own.pluginOptions, multibound: { outputDir } },
    // Only the name, because world parameters are cloned.
    worldParameters: { ...own.worldParameters, target },
  };
}

/** One Cucumber profile for each target in the config. `default` is the first. */
export function profiles(own: Profile = {}): Record<string, Profile> {
  const settings = loadSettings();
  const named = Object.keys(settings.targets).map((target) => [target, profileFor(target, own)] as const);
  return { default: profileFor(firstTargetOf(settings), own), ...Object.fromEntries(named) };
}
