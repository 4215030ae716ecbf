const { spawnSync } = require('node:child_process');
const { existsSync, mkdirSync, readdirSync, statSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { ROOT, npmRun, run } = require('./shell');

const changedAt = (file) => statSync(join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** So that no test passes on code that has since changed. A folder's own time shows a file that was removed. */
function buildIfStale() {
  const sources = readdirSync(join(ROOT, 'src'), { recursive: true }).map((file) => join('src', file));
  const inputs = ['src', 'scripts/build.js', 'package-lock.json', ...sources];
  const builtAt = changedAt('dist/probe.mjs');
  if (inputs.some((file) => changedAt(file) >= builtAt)) npmRun('build');
}

/** Installs the locked packages if they are missing or older than the lock file, and builds. */
function installAndBuild() {
  if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json') - 1000) {
    run('npm', ['ci', '--include=dev', '--ignore-scripts']);
  }
  buildIfStale();
}

/** Debian keeps servers such as nginx outside a user's PATH. */
function which(program) {
  const folders = [...process.env.PATH.split(delimiter), '/usr/sbin'];
  return folders.map((folder) => join(folder, program)).find(existsSync);
}

/** Installs Debian packages where that needs no password. Otherwise prints the command, and ends the script. */
function installFromDebian(...packages) {
  const prefix = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const mayInstall = which('apt-get') && (prefix.length === 0 || spawnSync('sudo', ['-n', 'true']).status === 0);
  if (!mayInstall) {
    console.error(
      `Something is missing. On Debian, run this and try again:\n  sudo apt-get install ${packages.join(' ')}`,
    );
    process.exit(2);
  }
  for (const args of [['update'], ['install', '--yes', '--no-install-recommends', ...packages]]) {
    const [command, ...rest] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
    run(command, rest);
  }
}

function ensureProgram(program, ...packages) {
  if (!which(program)) installFromDebian(...packages);
  return which(program);
}

async function ensureBrowser() {
  const { findBrowser } = require('../../dist/contexts/clients/chromium/find-browser');
  await findBrowser().catch((error) => {
    if (process.env.MULTIBOUND_BROWSER) throw error;
    installFromDebian('chromium-headless-shell', 'fonts-dejavu-core');
  });
  return findBrowser();
}

/** Installs npm packages that are too large or too rarely needed to be dependencies. Returns their folder. */
function ensureTool(name, ...packages) {
  const folder = join(ROOT, '.tools', name);
  if (!existsSync(join(folder, 'package-lock.json'))) {
    mkdirSync(folder, { recursive: true });
    // Their install scripts only download what the packages already hold, or what Debian provides.
    run('npm', ['install', '--prefix', folder, '--ignore-scripts', ...packages]);
  }
  return folder;
}

module.exports = { buildIfStale, ensureBrowser, ensureProgram, ensureTool, installAndBuild, installFromDebian, which };
