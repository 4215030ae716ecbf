// Runs the harness's own tests against the build. Arguments pick files by a part of their path.
const { readdirSync } = require('node:fs');
const { availableParallelism } = require('node:os');
const { join } = require('node:path');
const { ROOT, run } = require('./lib/shell');

const filters = process.argv.slice(2);
const files = readdirSync(join(ROOT, 'test'), { recursive: true })
  .map((file) => join('test', file))
  .filter((file) => file.endsWith('.test.js') && (filters.length === 0 || filters.some((part) => file.includes(part))));
if (files.length === 0) throw new Error(`No test file matches ${filters.join(' or ')}`);

// One more than there are cores, since these tests spend much of their time waiting for other processes.
run(process.execPath, ['--test', `--test-concurrency=${availableParallelism() + 1}`, '--test-reporter=spec', ...files]);
