const { it } = require('node:test');
const { expect } = require('chai');
const { expectExit, until } = require('../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../helpers/project');

/** What an app tells a process manager, and what looks like the messages of Multibound and of Cucumber's workers. */
const MESSAGES = [
  'ready',
  null,
  7,
  { error: 'from the app' },
  { envelope: { testCaseStarted: {} } },
  { folders: {} },
  { multibound: { error: 'from the app' } },
  { type: 'READY' },
  { type: 'FINISHED', success: false },
];

const APP = `const announce = () => Promise.all(${JSON.stringify(MESSAGES)}.map(
  (message) => process.send && new Promise((sent) => process.send(message, sent)),
));
announce();
module.exports = { announce };`;

const chattyProject = () =>
  linkedProject({
    'app.js': APP,
    'multibound.config.js': `const app = require('./app');\n${configWith('unit: { server: mb.directServer(() => app) }')}`,
    'features/steps.js': `require('../app');
      require('@cucumber/cucumber').When('the app starts', async function () {
        await (await this.testContext.server.api()).announce();
      });`,
    'features/a.feature': featureWith({ one: 'When the app starts', two: 'When the app starts' }),
  });

for (const flags of [[], ['--parallel', '2']]) {
  it(`an app's process.send does not reach ${['run', ...flags].join(' ')}`, async () => {
    expectExit(await chattyProject().multibound(['run', ...flags]), 0, 'Passed: 2 passed');
  });
}

it("an app's process.send does not reach cucumber-js --parallel 2", async () => {
  expectExit(await chattyProject().cucumber(['--parallel', '2']), 0, '2 scenarios (2 passed)');
});

it("an app's process.send does not reach run --watch", async (t) => {
  const { child } = chattyProject().multibound(['run', '--watch']);
  t.after(() => child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await until(() => output.includes('Watching for changes') || child.exitCode !== null);
  expect(output).to.include('Passed: 2 passed').and.include('Watching for changes');
});
