// Measures which lines of src the tests run, in their child processes too. Arguments are those of test-harness.js.
const { npmRun, run } = require('./lib/shell');

const args = process.argv.length > 2 ? process.argv.slice(2) : ['--suite', 'usual'];
// What runs in the page is out of Node's sight.
const c8 = ['--exclude-after-remap', '--include=src/**', '--exclude=src/page/in-page/**'];
const reports = ['--reporter=html', '--reporter=text-summary'];

run(process.execPath, ['scripts/build.js', '--source-maps']);
try {
  const tests = [process.execPath, 'scripts/test-harness.js', ...args];
  run(process.execPath, [require.resolve('c8/bin/c8.js'), ...c8, ...reports, ...tests]);
} finally {
  npmRun('build');
}
