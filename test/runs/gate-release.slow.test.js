const { linkSync } = require('node:fs');
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit, until } = require('../helpers/expectations');
const { expectHeldBack, gate, gateProject, slot } = require('../helpers/gate');

const ROLLBACK = 'echo > rolled-back';
const withLive = ({ url }, rollback = ROLLBACK) => ['--live-url', url, '--rollback', rollback];
/** A command that goes on until the test writes the file `go`, or its folder is removed. */
const heldUntilGo = (last) => `echo > started; while [ -e started ] && [ ! -e go ]; do sleep 0.05; done; ${last}`;

describe('the release commands', { concurrency: 2 }, () => {
  it('a kill during the live check is rolled back, and the verdict says so', async () => {
    const [project, live] = [gateProject(), await slot(() => 'answered')];
    linkSync(project.path('verdict.json'), project.path('earlier.json'));
    const running = gate(project, (await slot()).url, withLive(live));
    await until(() => live.requests > 0);
    running.child.kill('SIGKILL');
    await running;
    expect(project.json('verdict.json'))
      .to.include({ outcome: 'undecided', promoted: true, rolledBack: true })
      .and.not.have.property('finishedAt');
    expect(project.has('rolled-back')).to.equal(true);
    // The file was replaced whole, so a reader never sees half of it.
    expect(project.json('earlier.json').outcome).to.equal('passed');
  });

  for (const finishes of [true, false]) {
    it(`an interrupted promotion that ${finishes ? 'finishes' : 'hangs'} is rolled back`, async () => {
      const [project, live] = [gateProject(), await slot()];
      const promote = heldUntilGo('echo > promoted');
      const running = gate(project, (await slot()).url, [...withLive(live), '--promote', promote]);
      await until(() => project.has('started'));
      running.child.kill('SIGINT');
      if (finishes) project.write({ go: '' });
      expectExit(await running, 2, 'The gate was interrupted', finishes ? '' : 'The promote command was stopped');
      expect(project.json('verdict.json')).to.include({ outcome: 'undecided', promoted: finishes, rolledBack: true });
      expect([project.has('promoted'), project.has('rolled-back')]).to.deep.equal([finishes, true]);
    });
  }

  it('a promotion that fails is not rolled back', async () => {
    const project = gateProject();
    const result = await gate(project, (await slot()).url, [...withLive(await slot()), '--promote', 'exit 7']);
    expectHeldBack(project, result, 1, 'The promote command exited with code 7');
    expect(project.has('rolled-back')).to.equal(false);
  });

  it('a rollback that fails says that the release may still be live', async () => {
    const [project, live] = [gateProject(), await slot((state) => (state.work = 'wrong'))];
    const result = await gate(project, (await slot()).url, withLive(live, 'echo "at $MULTIBOUND_LIVE_URL"; exit 4'));
    const warning = 'The rollback command exited with code 4. The release may still be live.';
    expectExit(result, 1, warning, `at ${live.url}/`);
    const verdict = project.json('verdict.json');
    expect(verdict).to.include({ outcome: 'failed', promoted: true, rolledBack: false });
    expect(verdict.reasons).to.include(warning);
    expect(['gate', 'live'].map((side) => project.json(`reports/${side}/results.json`).outcome)).to.deep.equal([
      'passed',
      'failed',
    ]);
  });

  it('a second Ctrl-C does not stop the rollback', async () => {
    const [project, live] = [gateProject(), await slot(() => 'answered')];
    // A terminal signals the whole group, so the gate gets one of its own.
    const args = withLive(live, heldUntilGo(ROLLBACK));
    const running = gate(project.inOwnGroup(), (await slot()).url, args);
    const pressCtrlC = () => process.kill(-running.child.pid, 'SIGINT');
    await until(() => live.requests > 0);
    pressCtrlC();
    await until(() => project.has('started'));
    pressCtrlC();
    project.write({ go: '' });
    expectExit(await running, 2, 'rolled back');
    expect([project.json('verdict.json').rolledBack, project.has('rolled-back')]).to.deep.equal([true, true]);
  });
});

describe('the version', () => {
  it('that flips during the run and returns holds the release back', async () => {
    // The scenario is held until the gate has seen the other version.
    const { url } = await slot((state, path, response) => {
      if (path === '/work') state.held = response;
      else if (path === '/version' && state.held) {
        response.end('v1');
        state.held.end('ok');
        state.held = undefined;
      } else return undefined;
      return 'answered';
    });
    const project = gateProject();
    expectHeldBack(project, await gate(project, url), 2, 'changed during the run', 'its version is "v1"');
    const { versions, counts } = project.json('verdict.json').slot;
    expect([versions.before, versions.during.includes('v1'), counts.passed]).to.deep.equal([['v2'], true, 1]);
  });

  it('that cannot be had for a moment holds the release back', async () => {
    const { url } = await slot((state, path, response) => {
      if (path === '/work') state.held = response;
      else if (path === '/version' && state.held) {
        response.writeHead(503).end();
        state.held.end('ok');
        state.held = undefined;
      } else return undefined;
      return 'answered';
    });
    const project = gateProject();
    expectHeldBack(project, await gate(project, url), 2, 'went away during the run', '/version answers HTTP 503');
  });

  it('is asked for 20 times before the run and 20 times after it, each on a new connection', async () => {
    const asked = { before: [], after: [] };
    const { url } = await slot((state, path, _, { socket }) => {
      state.hasRun ||= path === '/work';
      if (path === '/version') asked[state.hasRun ? 'after' : 'before'].push(socket);
    });
    const project = gateProject();
    const args = ['gate', '--url', url, '--version-url', '/version', '--expect-version', 'v2'];
    expectExit(await project.multibound(args), 0, 'no --promote given');
    expect(project.json('reports/verdict.json'))
      .to.include({ formatVersion: 1, expectedVersion: 'v2', promoted: false })
      .and.include.keys('runId', 'startedAt', 'finishedAt');
    for (const sockets of Object.values(asked)) {
      expect(sockets.length).to.be.at.least(20).and.equal(new Set(sockets).size);
    }
  });
});
