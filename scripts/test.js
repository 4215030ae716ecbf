const { ensureBrowser, ensureProgram, installAndBuild } = require('./lib/install');
const { npmRun, run } = require('./lib/shell');

const TARGETS = ['unit', 'in-process', 'api', 'browser', 'webgl', 'probe', 'webdriver'];

async function main() {
  installAndBuild();
  await ensureBrowser();
  ensureProgram('chromedriver', 'chromium-driver', 'chromium-headless-shell');
  ['lint', 'typecheck', 'format:check'].forEach((script) => npmRun(script));
  run(process.execPath, ['dist/cli/main.js', 'lint']);
  run(process.execPath, ['dist/cli/main.js', 'run', '--parallel', '2', '--target', ...TARGETS]);
  npmRun('test:harness');
}

main();
