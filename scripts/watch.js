// Runs the quick tests, or those that the arguments pick, again after every change.
const { spawnSync } = require('node:child_process');
const { watch } = require('chokidar');
const { ROOT } = require('./lib/shell');

const args = process.argv.length > 2 ? process.argv.slice(2) : ['--suite', 'quick'];

function runTests() {
  spawnSync(process.execPath, [require.resolve('./test-harness'), ...args], { stdio: 'inherit' });
  console.log('\nWaiting for changes. Press Ctrl-C to stop.');
}

let timer;
watch(['src', 'test', 'example'], { cwd: ROOT, ignoreInitial: true })
  .on('ready', runTests)
  .on('all', () => {
    // An editor may save several files at once.
    clearTimeout(timer);
    timer = setTimeout(runTests, 100);
  });
