// Runs the harness's own tests, from source. Arguments pick files by a part of their path.
const { readdirSync } = require('node:fs');
const { availableParallelism } = require('node:os');
const { join } = require('node:path');
const { run } = require('node:test');
const { spec } = require('node:test/reporters');
const { parseArgs } = require('node:util');
const { buildIfStale } = require('./lib/install');
const { ROOT } = require('./lib/shell');

/** These install the package, or run the example on every target. */
const isSlow = (file) => /^test\/(package\/|example\/(seeded-faults|targets))|\.slow\.test/.test(file);
/** These need no browser, and start no Cucumber. The exceptions do need a browser. */
const isQuick = (file) =>
  /^test\/(support|geometry|scene|audit|svg|specs|screen|contexts\/(config|servers))\//.test(file) &&
  !/chromium|screen\/recording/.test(file) &&
  !isSlow(file);

const SUITES = { quick: isQuick, usual: (file) => !isSlow(file), slow: isSlow, all: () => true };

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { suite: { type: 'string', default: 'all' }, name: { type: 'string' } },
});
const files = readdirSync(join(ROOT, 'test'), { recursive: true })
  .map((file) => `test/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.js') && SUITES[values.suite](file))
  .filter((file) => filters.length === 0 || filters.some((part) => file.includes(part)));
if (files.length === 0) throw new Error(`No test file matches ${filters.join(' or ')}`);

process.chdir(ROOT);
// Pages and child processes cannot load TypeScript, so they use the build.
buildIfStale();
// Each test file's process inherits these.
process.execArgv.push('--require', require.resolve('tsx/cjs'), '--enable-source-maps');

// More than there are cores, since these tests spend much of their time waiting for other processes.
run({ files, concurrency: availableParallelism() + 1, testNamePatterns: values.name })
  .on('test:fail', () => (process.exitCode = 1))
  .compose(spec)
  .pipe(process.stdout);
