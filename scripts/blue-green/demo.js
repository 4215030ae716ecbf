// Four releases of the game go through the gate, while a stream of requests goes through nginx.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { chmodSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { setTimeout: pause } = require('node:timers/promises');
const { copyGame } = require('../lib/game-copy');
const { ensureBrowser, ensureProgram, installAndBuild } = require('../lib/install');
const { ROOT } = require('../lib/shell');

const RELEASES = [
  { version: 'v2', story: 'a good release', expected: 'promoted' },
  { version: 'v3', story: 'a button has moved', fault: 'movedButton', expected: 'held back' },
  { version: 'v4', story: 'the server accepts invalid moves', fault: 'acceptsInvalidMoves', expected: 'held back' },
  { version: 'v5', story: 'it breaks only behind the proxy', fault: 'failsBehindProxy', expected: 'rolled back' },
];
const MOST_REQUESTS = 20_000;
const BETWEEN_REQUESTS = 25;

async function deploy(folder, port, { version, fault }) {
  const { startService } = require('../../dist/support/processes/start-service');
  return startService({
    title: `The release ${version}`,
    command: [process.execPath, '--require', 'ts-node/register', 'example/server/main.ts'],
    cwd: copyGame(join(folder, version), fault),
    env: { PORT: String(port), VERSION: version },
    readyUrl: `http://127.0.0.1:${port}/version`,
  });
}

async function gate(url, version, nginx, verdictFile) {
  const args = [
    ...[
      'gate',
      '--url',
      url,
      '--target',
      'gate-api',
      'gate-browser',
      '--version-url',
      '/version',
      '--expect-version',
      version,
    ],
    ...['--promote', nginx.promote, '--live-url', nginx.url, '--rollback', nginx.rollback, '--verdict', verdictFile],
  ];
  // A short time-out, or each scenario that is meant to fail would take five seconds.
  const env = { ...process.env, ...nginx.env, MULTIBOUND_TIMEOUT: '1500' };
  await once(
    spawn(process.execPath, ['dist/cli/main.js', ...args], { cwd: ROOT, env, stdio: ['ignore', 'ignore', 'ignore'] }),
    'close',
  );
  const { promoted, rolledBack, outcome, reasons } = JSON.parse(readFileSync(verdictFile, 'utf8'));
  if (reasons[0]) console.log(`  ${reasons[0].split('\n').slice(0, 2).join('\n  ')}`);
  return rolledBack ? 'rolled back' : promoted ? 'promoted' : outcome === 'failed' ? 'held back' : outcome;
}

async function streamRequests(url, done) {
  const answers = {};
  for (let sent = 0; sent < MOST_REQUESTS && !done.aborted; sent++, await pause(BETWEEN_REQUESTS)) {
    const answer = await fetch(`${url}version`, {
      headers: { connection: 'close' },
      signal: AbortSignal.timeout(10_000),
    })
      .then(async (response) => (response.ok ? (await response.json()).version : 'failed'))
      .catch(() => 'failed');
    answers[answer] = (answers[answer] ?? 0) + 1;
  }
  return answers;
}

async function main() {
  installAndBuild();
  await ensureBrowser();
  const program = ensureProgram('nginx', 'nginx-light');
  const { freePort } = require('../../dist/support/processes/start-service');
  const { temporaryFolder } = require('../../dist/support/processes/register-cleanup');
  const { startNginx } = require('./nginx');

  const folder = temporaryFolder();
  // Started by root, nginx serves as another user.
  chmodSync(folder.path, 0o755);
  let [live, idle] = [
    { name: 'blue', port: await freePort() },
    { name: 'green', port: await freePort() },
  ];
  const urlOf = ({ port }) => `http://127.0.0.1:${port}/`;
  live.server = await deploy(folder.path, live.port, { version: 'v1' });
  const nginx = await startNginx(program, join(folder.path, 'nginx'), urlOf(live));
  const done = new AbortController();
  const stream = streamRequests(nginx.url, done.signal);

  let asExpected = true;
  for (const release of RELEASES) {
    console.log(`\n${release.version} goes to ${idle.name}: ${release.story}`);
    await idle.server?.close();
    idle.server = await deploy(folder.path, idle.port, release);
    const result = await gate(urlOf(idle), release.version, nginx, join(folder.path, 'verdict.json'));
    console.log(`  ${release.version} is ${result}`);
    asExpected &&= result === release.expected;
    if (result === 'promoted') [live, idle] = [idle, live];
  }

  // nginx takes a moment to reload after the rollback.
  await pause(1000);
  done.abort();
  const answers = await stream;
  const { version } = await (await fetch(`${nginx.url}version`)).json();
  console.log(`\nRequests through nginx, by answer: ${JSON.stringify(answers)}. Live now: ${version}`);
  asExpected &&= version === 'v2' && !answers.failed && !answers.v3 && !answers.v4;
  console.log(
    asExpected
      ? 'No request failed, and none saw a release that was held back.'
      : 'That is not what should have happened.',
  );
  process.exitCode = asExpected ? 0 : 1;
  for (const part of [nginx, live.server, idle.server, folder]) await part.close();
}

main();
