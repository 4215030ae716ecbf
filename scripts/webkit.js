// The features, the client contract and the measuring pages, in WebKitGTK.
const { ensureProgram, installAndBuild } = require('./lib/install');
const { run } = require('./lib/shell');

installAndBuild();
ensureProgram('WebKitWebDriver', 'webkit2gtk-driver', 'fonts-dejavu-core');
ensureProgram('xvfb-run', 'xvfb', 'xauth');

const env = { ...process.env, TEST_ENGINE: 'webkit', NO_AT_BRIDGE: '1' };
const onDisplay = (...args) =>
  run('xvfb-run', ['--auto-servernum', '--server-args=-screen 0 1920x1400x24', ...args], { env });

onDisplay('npx', 'cucumber-js', '--profile', 'webkit', ...process.argv.slice(2));
onDisplay(process.execPath, 'scripts/test-harness.js', 'client-contract', 'measuring-webdriver');
