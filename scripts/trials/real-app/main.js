// Installs the tarball into a Vite, React and MUI app with a Hono API, and runs that app's scenario on the dev servers,
// and then as the gate on a production build. It needs the npm registry.
const { cpSync, readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { ensureBrowser, installAndBuild } = require('../../lib/install');
const { run } = require('../../lib/shell');

installAndBuild();
const { temporaryFolder } = require('../../../dist/support/processes/register-cleanup');
const { freePort, startService } = require('../../../dist/support/processes/start-service');

const APP = join(__dirname, 'app');
const WIRING = ['multibound.config.js', 'cucumber.js'];

function installInto(folder) {
  cpSync(APP, folder, { recursive: true });
  run('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', folder]);
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  run('npm', ['install', '--save-dev', '--ignore-scripts', `./${tarball}`, '@cucumber/cucumber@12'], { cwd: folder });
}

async function gateProductionBuild(folder) {
  run('npx', ['vite', 'build'], { cwd: folder });
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = await startService({
    title: 'The production server',
    command: [process.execPath, 'api.js'],
    cwd: folder,
    env: { PORT: String(port), NODE_ENV: 'production' },
    readyUrl: url,
  });
  run('npx', ['multibound', 'gate', '--url', url], { cwd: folder });
  await server.close();
}

async function main() {
  await ensureBrowser();
  const folder = temporaryFolder();
  installInto(folder.path);
  run('npx', ['multibound', 'run'], { cwd: folder.path });
  await gateProductionBuild(folder.path);
  await folder.close();

  const lines = WIRING.flatMap((name) => readFileSync(join(APP, name), 'utf8').split('\n')).filter(Boolean);
  console.log(`\nPassed on the dev servers and as the gate, with ${lines.length} lines of wiring.`);
}

main();
