const { it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../helpers/project');

/** Each target notes when its process starts and ends. `waitsFor` keeps one going until another has ended. */
const stepsWith = (waitsFor) => `const fs = require('node:fs');
const { target } = JSON.parse(process.argv[2]);
fs.appendFileSync('events', target + ' starts\\n');
process.on('exit', () => fs.appendFileSync('events', target + ' ends\\n'));
require('@cucumber/cucumber').Then('it works', async () => {
  console.log(target + ' says one');
  const awaited = ${JSON.stringify(waitsFor)}[target];
  while (awaited && !fs.readFileSync('events', 'utf8').includes(awaited + ' ends')) await require('node:timers/promises').setTimeout(20);
  console.log(target + ' says two');
});`;

async function run(targets, waitsFor, jobs) {
  const project = linkedProject({
    'multibound.config.js': configWith(targets),
    'features/steps.js': stepsWith(waitsFor),
    'features/a.feature': featureWith({ one: 'Then it works' }),
  });
  const result = await project.multibound(['run', '--jobs', jobs]);
  expectExit(result, 0);
  return { project, result, events: project.read('events').trim().split('\n') };
}

const expectTurns = (events, first, second) =>
  expect(events.indexOf(`${second} starts`), events.join()).to.be.above(events.indexOf(`${first} ends`));

const DIRECT = 'server: mb.directServer(() => ({})), client: mb.inMemoryClient(() => ({}))';

it("runs up to --jobs targets at once, and prints each whole, in the config's order", async () => {
  const { project, result, events } = await run(
    `a: { ${DIRECT} }, b: { ${DIRECT} }, c: { ${DIRECT} }`,
    { a: 'c' },
    '2',
  );
  expectTurns(events, 'b', 'c');
  expect(events.at(-1)).to.equal('a ends');
  expect(result.stderr).to.equal(['a', 'b', 'c'].map((name) => `${name} says one\n${name} says two\n`).join(''));
  expect(result.stdout).to.match(/a: one\n.*b: one\n.*c: one\n/);
  expect(project.json('reports/results.json').targets.map(({ name }) => name)).to.deep.equal(['a', 'b', 'c']);
});

it('gives turns to targets that share a URL, a named thing, or whatever their kinds do not declare', async () => {
  const ownKind =
    "server: { name: 'own', capabilities: [], layers: [], start: async () => ({ close: async () => {} }) }";
  const targets = `
    url1: { server: mb.deployedServer({ url: 'http://localhost:1/a' }) },
    url2: { server: mb.deployedServer({ url: 'http://127.0.0.1:1/b' }) },
    db1: { ${DIRECT}, shares: ['database'] },
    db2: { ${DIRECT}, shares: ['database'] },
    own: { ${ownKind} },
    device: { laterClients: mb.androidClient() },
    free: { ${DIRECT} }`;
  const { events } = await run(targets, { url1: 'free', db1: 'free', own: 'free' }, '9');
  expectTurns(events, 'url1', 'url2');
  expectTurns(events, 'db1', 'db2');
  expectTurns(events, 'own', 'device');
});
