// `npm test`, or with --slow, `npm run test:full`.
const { ensureBrowser, ensureProgram, installAndBuild } = require('./lib/install');
const { npmRun, run } = require('./lib/shell');

const runSuite = (name) => run(process.execPath, ['scripts/test-harness.js', '--suite', name]);

async function main() {
  installAndBuild();
  await ensureBrowser();
  ensureProgram('chromedriver', 'chromium-driver', 'chromium-headless-shell');
  if (process.argv.includes('--slow')) return runSuite('slow');

  ['lint', 'typecheck', 'format:check'].forEach((script) => npmRun(script));
  run(process.execPath, ['dist/cli/main.js', 'lint']);
  ['test:unit', 'test:api'].forEach((script) => npmRun(script));
  runSuite('usual');
}

main();
