// Runs before anything is installed, so it uses only Node's own modules.
const { exec, spawnSync } = require('node:child_process');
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

/** Runs npm scripts side by side, prints each one's output whole, and ends the script if any fails. */
async function npmRunTogether(scripts) {
  const passes = (command) =>
    new Promise((resolve) => {
      exec(command, { cwd: ROOT, maxBuffer: Infinity }, (error, stdout, stderr) => {
        process.stdout.write(`\n$ ${command}\n${stdout}${stderr}`);
        resolve(!error);
      });
    });
  const results = await Promise.all(scripts.map((script) => passes(`npm run --silent ${script}`)));
  if (results.includes(false)) process.exit(1);
}

module.exports = { ROOT, npmRun, npmRunTogether, run };
