const { ensureBrowser, ensureProgram, installAndBuild } = require('./lib/install');
const { npmRun, run } = require('./lib/shell');

async function main() {
  installAndBuild();
  await ensureBrowser();
  ensureProgram('chromedriver', 'chromium-driver', 'chromium-headless-shell');
  ['lint', 'typecheck', 'format:check'].forEach((script) => npmRun(script));
  run(process.execPath, ['dist/cli/main.js', 'lint']);
  ['test:unit', 'test:api', 'test:harness'].forEach((script) => npmRun(script));
}

main();
