const { mkdirSync, readFileSync } = require('node:fs');
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit, processesUsing, until } = require('../helpers/expectations');
const { gate, gateProject, slot } = require('../helpers/gate');

const ROLLBACK = 'echo "rollback $MULTIBOUND_VERSION" >> log';
const withLive = ({ url }, rollback = ROLLBACK) => ['--live-url', url, '--rollback', rollback];
/** It goes on until the test writes the file `go`, or its folder is removed. */
const HELD = 'echo > started; while [ -e started ] && [ ! -e go ]; do sleep 0.05; done';
const silent = () => slot(() => 'answered');
const broken = () => slot((state) => (state.work = 'wrong'));

function expectRolledBackOnce(project, log = 'rollback v2\n') {
  expect(project.read('log')).to.equal(log);
  expect(project.json('verdict.json').rolledBack).to.equal(true);
}

describe('the rollback runs once', { concurrency: 2 }, () => {
  for (const [name, fault] of Object.entries({
    'an uncaught error': "throw new Error('Out of the blue')",
    'running out of memory': 'for (const all = []; ; ) all.push(new Array(1e6).fill(1))',
  })) {
    it(`after ${name}, with the gate's environment`, async () => {
      const project = gateProject({ 'fault.js': `process.on('SIGUSR2', () => { ${fault}; });` });
      const [live, NODE_OPTIONS] = [await silent(), '--max-old-space-size=128 --require ./fault.js'];
      const args = withLive(live, 'echo "$NODE_OPTIONS $MULTIBOUND_LIVE_URL" >> log');
      const running = gate(project, (await slot()).url, args, { NODE_OPTIONS });
      await until(() => live.requests > 0);
      running.child.kill('SIGUSR2');
      expect((await running).stderr).to.include('The gate ended before it had finished. Rolled back.');
      expectRolledBackOnce(project, `${NODE_OPTIONS} ${live.url}/\n`);
    });
  }

  for (const finishes of [true, false]) {
    it(`after a promotion that outlives the gate and ${finishes ? 'finishes' : 'hangs'}`, async () => {
      const project = gateProject();
      const args = [...withLive(await slot()), '--promote', `${HELD}; echo promote >> log`];
      const running = gate(project, (await slot()).url, args, { MARK: project.folder });
      await until(() => project.has('started'));
      running.child.kill('SIGKILL');
      await until(() => running.child.signalCode);
      if (finishes) project.write({ go: '' });
      await running;
      await until(() => processesUsing(project.folder).length === 0);
      expectRolledBackOnce(project, `${finishes ? 'promote\n' : ''}rollback v2\n`);
    });
  }

  it('and to its end, when the gate is killed in the middle of it', async () => {
    const project = gateProject();
    const args = withLive(await broken(), `echo begun >> log; ${HELD}; echo "to nobody"; ${ROLLBACK}`);
    const running = gate(project, (await slot()).url, args);
    await until(() => project.has('started'));
    running.child.kill('SIGKILL');
    await until(() => running.child.signalCode);
    project.write({ go: '' });
    await running;
    expectRolledBackOnce(project, 'begun\nrollback v2\n');
  });

  it('when the cleanup processes were killed instead', async () => {
    const [project, live] = [gateProject(), await silent()];
    const running = gate(project, (await slot()).url, withLive(live), { MARK: project.folder });
    await until(() => live.requests > 0);
    const { pid } = running.child;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim().split(' ');
    for (const child of children) process.kill(Number(child), 'SIGKILL');
    await until(() => processesUsing(project.folder).length === 1);
    running.child.kill('SIGINT');
    expectExit(await running, 2, 'rolled back');
    expectRolledBackOnce(project);
  });

  it("before the live side's reports are written or printed", async () => {
    const project = gateProject();
    const args = withLive(await broken(), `test ! -e reports/live/results.json && ${ROLLBACK}`);
    expectExit(await gate(project, (await slot()).url, args), 1, /Rolling back[^]*reports.live.report\.html/);
    expectRolledBackOnce(project);
  });
});

it('a rollback that fails after the gate was killed says so', async () => {
  const [project, live] = [gateProject(), await silent()];
  const running = gate(project, (await slot()).url, withLive(live, 'exit 4'));
  await until(() => live.requests > 0);
  running.child.kill('SIGKILL');
  const problem = 'The rollback command exited with code 4. The release may still be live.';
  expect((await running).stderr).to.include(problem);
  expect(project.json('verdict.json')).to.include({ promoted: true, rolledBack: false });
  expect(project.json('verdict.json').reasons).to.include(problem);
});

it('a live side that passed is kept, even if its reports cannot be written', async () => {
  const project = gateProject();
  mkdirSync(project.path('reports/live/report.html'), { recursive: true });
  expectExit(await gate(project, (await slot()).url, withLive(await slot())), 0, 'Gate: passed, promoted');
  expect(project.has('log')).to.equal(false);
  expect(project.json('verdict.json').live.warnings.join()).to.include('report.html: cannot be written');
});
