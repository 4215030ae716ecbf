import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { EnvironmentError } from '../../support/errors';

/** Complaints about how the options above sit with the project's own. None bears on transpiling one file. */
const ABOUT_OPTIONS = [5011, 5095, 5101, 5107, 5109, 5110];

const fromProject = (): NodeJS.Require => createRequire(resolve('package.json'));

function isInstalled(name: string): boolean {
  try {
    return !!fromProject().resolve(name);
  } catch {
    return false;
  }
}

/** Lets `require` load TypeScript, with the project's own ts-node or tsx. A loader already at work is left alone. */
export function enableTypeScript(): void {
  const load = fromProject();
  if (load.extensions['.ts']) return;
  const hasCompiler =
    isInstalled('typescript') && parseInt((load('typescript/package.json') as { version: string }).version) < 7;
  if (isInstalled('ts-node') && hasCompiler) {
    (load('ts-node') as { register(options: object): void }).register({
      transpileOnly: true,
      // As CommonJS even in an ES module project, where imports name their .ts files as .js.
      experimentalResolver: true,
      moduleTypes: { '**/*.ts': 'cjs' },
      compilerOptions: { module: 'commonjs', target: 'es2022', verbatimModuleSyntax: false },
      ignoreDiagnostics: ABOUT_OPTIONS,
    });
  } else if (isInstalled('tsx/cjs')) load('tsx/cjs');
  else if (!(process.features as { typescript?: unknown }).typescript) {
    throw new EnvironmentError(
      'TypeScript files need a loader. Run: npm install --save-dev ts-node typescript@6 (or tsx)',
    );
  }
}
