// The features and the WebDriver suites, in Firefox.
const { existsSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { ensureProgram, installAndBuild, which } = require('./lib/install');
const { ROOT, run } = require('./lib/shell');

/** Debian has Firefox but no geckodriver. conda-forge has both. */
function ensureFirefox() {
  // The geckodriver in node_modules is only a script that downloads one.
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  if (folders.some((folder) => existsSync(join(folder, 'geckodriver')))) {
    if (!which('firefox')) ensureProgram('firefox-esr', 'firefox-esr', 'fonts-dejavu-core');
    return;
  }
  const prefix = join(ROOT, '.tools', 'firefox');
  if (!existsSync(join(prefix, 'bin', 'geckodriver'))) {
    if (!which('micromamba')) {
      console.error(
        'geckodriver is missing. Put it on PATH, or put micromamba there so that this script can install it.',
      );
      process.exit(2);
    }
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    run('micromamba', ['create', '--yes', '--prefix', prefix, ...channel, 'firefox', 'geckodriver']);
  }
  process.env.PATH = `${join(prefix, 'bin')}${delimiter}${process.env.PATH}`;
}

installAndBuild();
ensureFirefox();

const env = { ...process.env, TEST_ENGINE: 'firefox' };
const SUITES = ['client-contract', 'clients/bidi', 'cookies-webdriver', 'browsing/webdriver'];

run('npx', ['cucumber-js', '--profile', 'firefox', ...process.argv.slice(2)], { env });
// One at a time, since each starts a Firefox.
for (const suite of SUITES) run(process.execPath, ['scripts/test-harness.js', suite], { env });
