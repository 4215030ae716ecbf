// Runs the harness's own tests against the build. Arguments pick files by a part of their path.
const { readdirSync } = require('node:fs');
const { availableParallelism } = require('node:os');
const { join } = require('node:path');
const { run } = require('node:test');
const { spec } = require('node:test/reporters');
const { ROOT } = require('./lib/shell');

/** These take minutes, so they start first. `node --test` would sort them. */
const isLong = (file) => /install|seeded-faults|targets/.test(file);

const filters = process.argv.slice(2);
const files = readdirSync(join(ROOT, 'test'), { recursive: true })
  .map((file) => join('test', file))
  .filter((file) => file.endsWith('.test.js') && (filters.length === 0 || filters.some((part) => file.includes(part))));
if (files.length === 0) throw new Error(`No test file matches ${filters.join(' or ')}`);

process.chdir(ROOT);
// More than there are cores, since these tests spend much of their time waiting for other processes.
run({ files: files.toSorted((a, b) => isLong(b) - isLong(a)), concurrency: availableParallelism() + 1 })
  .on('test:fail', () => (process.exitCode = 1))
  .compose(spec)
  .pipe(process.stdout);
