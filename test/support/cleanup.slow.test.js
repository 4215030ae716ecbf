const { readdirSync } = require('node:fs');
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { appiumStandIn } = require('../helpers/appium-stand-in');
const { expectExit, processesUsing, until } = require('../helpers/expectations');
const { configWith, featureWith, linkedProject, newFolder } = require('../helpers/project');

const SERVER = `mb.childProcessServer({ command: 'node server.js && true' })`;
const STEPS = `require('@cucumber/cucumber').Then('it waits', () => new Promise(() => { require('fs').writeFileSync('waiting', ''); setInterval(() => {}, 1000) }));`;

const projectWith = (target, last) =>
  linkedProject({
    'multibound.config.js': configWith(`only: { ${target} }`, 'timeout: 0'),
    'server.js': `require('http').createServer((_, r) => r.writeHead(200, { 'content-type': 'text/html' }).end('<p data-testid=a>a')).listen(process.env.PORT, '127.0.0.1')`,
    'features/steps.js': STEPS,
    'features/a.feature': featureWith({ one: `Then "a" is shown\nAnd ${last}` }),
  });

const ENDINGS = {
  'a pass': { last: '"a" is shown', code: 0 },
  'a failure': { last: '"b" is shown', code: 1 },
  'Ctrl-C': { last: 'it waits', signal: 'SIGINT' },
};

for (const client of ['mb.chromiumClient()', 'mb.webDriverClient({ driver: mb.chromedriver() })']) {
  describe(`with ${client}, nothing is left running or on disk`, () => {
    for (const [ending, { last, code, signal }] of Object.entries(ENDINGS)) {
      it(`after ${ending}`, async () => {
        const [project, TMPDIR] = [projectWith(`server: ${SERVER}, client: ${client}`, last), newFolder()];
        const running = project.cucumber([], { TMPDIR });
        if (signal) {
          await until(() => project.has('waiting'));
          expect(processesUsing(TMPDIR).length).to.be.above(3);
          running.child.kill(signal);
        }
        expectExit(await running, code ?? null);
        await until(() => processesUsing(TMPDIR).length === 0);
        expect(readdirSync(TMPDIR)).to.deep.equal([]);
      });
    }
  });
}

it('nothing is left when "multibound run --trace" is killed outright', async () => {
  const [project, TMPDIR] = [projectWith(`server: ${SERVER}, client: mb.chromiumClient()`, 'it waits'), newFolder()];
  const running = project.multibound(['run', '--parallel', '2', '--trace'], { TMPDIR });
  await until(() => project.has('waiting'));
  running.child.kill('SIGKILL');
  await until(() => processesUsing(TMPDIR).length === 0);
  expect(readdirSync(TMPDIR)).to.deep.equal([]);
});

it('a remote session is closed after Ctrl-C', async () => {
  const device = await appiumStandIn({ views: '<a content-desc="a" bounds="[0,70][99,99]"/>' });
  const project = projectWith(
    `client: mb.androidClient({ endpoint: '${device.endpoint}', artifactsIn: 'native' })`,
    'it waits',
  );
  const running = project.cucumber();
  await until(() => project.has('waiting'));
  running.child.kill('SIGINT');
  await running;
  expect(device.deleted).to.equal(true);
});
