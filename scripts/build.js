const { execFileSync } = require('node:child_process');
const { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { build, buildSync } = require('esbuild');
const globals = require('globals');
const { unshadowPlugin } = require('./unshadow-plugin');

process.chdir(join(__dirname, '..'));
rmSync('dist', { recursive: true, force: true });

// For coverage.
const hasSourceMaps = process.argv.includes('--source-maps');

// `npm run typecheck` checks the types, so that a build is quick.
const options = ['--noCheck', ...(hasSourceMaps ? ['--sourceMap'] : [])];
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json', ...options], {
  stdio: 'inherit',
});
chmodSync('dist/cli/main.js', 0o755);

const forCoverage = (outfile) => ({
  minify: false,
  sourcemap: true,
  // Code that is left out of the bundle would count as covered.
  treeShaking: false,
  // An evaluated script has no name of its own to be counted under.
  footer: { js: `//# sourceURL=${pathToFileURL(outfile)}` },
});

const PAGE_SCRIPTS = {
  'dist/in-page.js': 'src/page/in-page/main.ts',
  'dist/engine-hook.js': 'src/page/in-page/engines/hook.ts',
  'dist/clock.js': 'src/page/in-page/settle/clock.ts',
};

// The code that runs in the page under test. A page's own `class Map` hides `Map`, but not `globalThis.Map`.
const hideable = Object.keys({ ...globals.builtin, ...globals.browser }).filter(
  (name) => !/^(window|globalThis|undefined|NaN|Infinity)$/.test(name),
);
const licence = { js: `/*! Includes dom-accessibility-api.\n${licenceOf('dom-accessibility-api')}*/` };
const ON_ANY_PAGE = { banner: licence, plugins: [unshadowPlugin], inject: ['src/page/in-page/dom/unshadowed.ts'] };
for (const [outfile, entry] of Object.entries(PAGE_SCRIPTS)) {
  // A build that fails rejects, and so ends the process with an error.
  build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    define: Object.fromEntries(hideable.map((name) => [name, `globalThis.${name}`])),
    globalName: 'multibound',
    target: 'es2022',
    ...(outfile === 'dist/in-page.js' && ON_ANY_PAGE),
    ...(hasSourceMaps && forCoverage(outfile)),
  });
}

// The probe that runs in a Godot game.
cpSync('src/contexts/clients/godot/probe', 'dist/godot', { recursive: true });

// The probe helper once more as an ES module, for pages and bundlers that do not read CommonJS.
buildSync({ entryPoints: ['src/screen/probe/probe.ts'], outfile: 'dist/probe.mjs', format: 'esm' });

writeFileSync('dist/editor-steps.js', require('../dist/steps/editor-glue').editorGlue());

function licenceOf(name) {
  return readFileSync(join(dirname(require.resolve(name)), '..', 'LICENSE.md'), 'utf8');
}
