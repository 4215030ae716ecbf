// Measures which lines of src the tests run, in their child processes and in Chromium too. Arguments are those of
// test-harness.js.
const { readFileSync, writeFileSync } = require('node:fs');
const { join, resolve } = require('node:path');
const { ROOT, npmRun, run } = require('./lib/shell');

/** c8 holds a bundle's sources against `--include` without resolving them, and would report them all as fully covered. */
function makeSourcesAbsolute(file) {
  const map = JSON.parse(readFileSync(file, 'utf8'));
  writeFileSync(file, JSON.stringify({ ...map, sources: map.sources.map((source) => resolve(file, '..', source)) }));
}

const args = process.argv.length > 2 ? process.argv.slice(2) : ['--suite', 'usual'];
const c8 = ['--exclude-after-remap', '--include=src/**', '--reporter=html', '--reporter=text-summary'];
const preload = `--require ${JSON.stringify(require.resolve('./lib/page-coverage'))}`;
const env = { ...process.env, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${preload}` };

run(process.execPath, ['scripts/build.js', '--source-maps']);
makeSourcesAbsolute(join(ROOT, 'dist', 'in-page.js.map'));
// A failing test ends this script at once, and must not leave that build behind.
process.on('exit', () => npmRun('build'));
const tests = [process.execPath, 'scripts/test-harness.js', ...args];
run(process.execPath, [require.resolve('c8/bin/c8.js'), ...c8, ...tests], { env });
