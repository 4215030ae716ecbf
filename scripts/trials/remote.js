const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { ROOT } = require('../lib/shell');

/** Runs the features on a target without blocking, so that a server started by this script can go on printing. */
async function runFeatures(target, env, args = [], stdio = 'inherit') {
  const child = spawn('npx', ['cucumber-js', '--profile', target, ...args], {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += text));
  const [code] = await once(child, 'close');
  return { code, output };
}

/** Starts a WebDriver server on a free loopback port for the length of `work`, and takes its exit code from it. */
async function withWebDriverServer({ title, command, cwd, env }, work) {
  const { freePort, startService } = require('../../dist/support/processes/start-service');
  const { temporaryFolder } = require('../../dist/support/processes/register-cleanup');
  const [port, folder] = [await freePort(), temporaryFolder()];
  const url = `http://127.0.0.1:${port}`;
  const options = {
    title,
    cwd,
    command: command(port),
    env: { ...env, TMPDIR: folder.path },
    readyUrl: `${url}/status`,
    readyTimeout: 120_000,
  };
  const server = await startService(options);
  try {
    process.exitCode = await work(url);
  } finally {
    await server.close();
    await folder.close();
  }
}

/** The options that the `webdriver` target gives Chromium. */
const chromeCapabilities = () => require('../../dist').chromedriver().capabilities();

module.exports = { chromeCapabilities, runFeatures, withWebDriverServer };
