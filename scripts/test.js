// `npm test`, or with --slow, `npm run test:full`.
const { ensureBrowser, ensureProgram, installAndBuild } = require('./lib/install');
const { npmRunTogether, run } = require('./lib/shell');

const runSuite = (name) => run(process.execPath, ['scripts/test-harness.js', '--suite', name]);

async function main() {
  installAndBuild();
  await ensureBrowser();
  ensureProgram('chromedriver', 'chromium-driver', 'chromium-headless-shell');
  if (process.argv.includes('--slow')) {
    ensureProgram('godot3', 'godot3', 'libgl1-mesa-dri');
    ensureProgram('Xvfb', 'xvfb', 'libgl1-mesa-dri');
    return runSuite('slow');
  }

  await npmRunTogether(['lint', 'typecheck', 'format:check', 'api-report']);
  run(process.execPath, ['dist/cli/main.js', 'lint']);
  await npmRunTogether(['test:unit', 'test:api']);
  runSuite('usual');
}

main();
