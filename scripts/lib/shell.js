// Runs before anything is installed, so it uses only Node's own modules.
const { spawnSync } = require('node:child_process');
const { join } = require('node:path');

const ROOT = join(__dirname, '..', '..');

/** Runs a command in the project's root, and ends the script if it fails. */
function run(command, args, options = {}) {
  console.log(`\n$ ${[command === process.execPath ? 'node' : command, ...args].join(' ')}`);
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', shell, ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 2);
}

const npmRun = (script, ...args) => run('npm', ['run', '--silent', script, ...(args.length ? ['--', ...args] : [])]);

module.exports = { ROOT, npmRun, run };
