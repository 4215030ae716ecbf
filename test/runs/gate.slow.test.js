const { readdirSync, readFileSync, statSync } = require('node:fs');
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit, until } = require('../helpers/expectations');
const { gate, gateProject, slot } = require('../helpers/gate');
const { configWith, featureWith } = require('../helpers/project');
const { html, placed, serve } = require('../helpers/servers');

const answering = (status, body) => (_, __, response) => (response.writeHead(status).end(body), 'answered');
const SOON = ['--ready-timeout', '400'];

describe('the gate, against a slot that is', { concurrency: 2 }, () => {
  const SLOTS = {
    healthy: { code: 0 },
    'telling its version in JSON': { code: 0, behave: (state) => (state.version = '{"version": "v2"}\n') },
    'slow to warm up': {
      code: 0,
      behave: (state, ...rest) =>
        state.requests < 3 ? answering(503)(state, ...rest) : (state.version = state.requests < 7 ? 'v1' : 'v2'),
    },
    broken: { code: 1, behave: (state) => (state.work = 'wrong'), reason: "expected 'wrong' to equal 'ok'" },
    old: { code: 2, args: SOON, behave: (state) => (state.version = 'v1'), reason: 'its version is "v1", not "v2"' },
    'v2.1': { code: 2, args: SOON, behave: (state) => (state.version = 'v2.1'), reason: 'its version is "v2.1"' },
    '2.10 in JSON where 2.1 is expected': {
      code: 2,
      args: [...SOON, '--expect-version', '2.1'],
      behave: (state) => (state.version = '{"version": 2.10}'),
      reason: 'its version is "2.10"',
    },
    'healthy, but never used by a scenario': {
      code: 2,
      files: { 'features/steps.js': "require('@cucumber/cucumber').Then('the slot works', () => {});" },
      reason: 'No scenario used the slot',
    },
    mixed: {
      code: 2,
      args: SOON,
      behave: (state) => (state.version = state.requests % 5 ? 'v2' : 'v1'),
      reason: 'it has answered "v2", "v1"',
    },
    'redeployed during the run': {
      code: 2,
      behave: (state, url) => url === '/work' && (state.version = 'v3'),
      reason: 'changed during the run',
    },
    'killed during the run': {
      code: 2,
      behave: (state, url) => url === '/work' && (state.close(), 'answered'),
      reason: 'went away during the run',
    },
    'never ready': { code: 2, args: SOON, behave: answering(503), reason: 'HTTP 503' },
    hanging: { code: 2, args: SOON, behave: () => 'answered', reason: 'no answer within' },
    'a login page': {
      code: 2,
      args: SOON,
      behave: answering(200, '<html>Sign in to v2</html>'),
      reason: 'its version is "<html>Sign in',
    },
    'healthy, with no scenario selected': { code: 2, args: ['--tags', '@none'], reason: 'No scenario passed' },
    'healthy, with a target that would not reach it': {
      code: 2,
      args: ['--target', 'unit'],
      reason: 'cannot be a gate',
    },
    'healthy, with a blank version expected': {
      code: 2,
      args: ['--expect-version', ''],
      reason: '--expect-version is empty',
    },
    'healthy, with a misspelt option': { code: 2, args: ['--rolback', 'x'], reason: 'unknown option' },
  };
  for (const [name, { code, args, behave, files, reason = '' }] of Object.entries(SLOTS)) {
    it(`${name}, exits ${code}`, async () => {
      const project = gateProject(files);
      expectExit(await gate(project, (await slot(behave)).url, args), code);
      const verdict = project.json('verdict.json');
      expect(verdict)
        .to.include({ outcome: ['passed', 'failed', 'undecided'][code], promoted: code === 0 })
        .and.have.property('finishedAt');
      expect(verdict.reasons.join()).to.include(reason);
      expect(project.has('promoted')).to.equal(code === 0);
      if (code === 0)
        expect([
          verdict.slot.counts.passed,
          verdict.slot.counts['not-applicable'],
          verdict.slot.versions.after,
        ]).to.deep.equal([1, 1, ['v2']]);
    });
  }
});

it('takes a slot whose front page asks for a sign-in to be ready', async () => {
  const { url } = await slot((_, path, response) => path === '/' && (response.writeHead(401).end(), 'answered'));
  expectExit(await gate(gateProject(), url), 0, 'Gate: passed, promoted');
});

it('does not take the word of another origin that the slot redirects to', async () => {
  const live = await slot();
  const { url } = await slot(
    (_, path, response) => (response.writeHead(302, { location: live.url + path }).end(), 'answered'),
  );
  expectExit(await gate(gateProject(), url, SOON), 2, 'which is not the slot');
});

it('takes no proof from the live side, when a redirect or a script leads there', async () => {
  const { url } = await serve(({ url: path }, response) => {
    const [, side, page] = path.replace(/\?.*/, '').split('/');
    if (page === 'version') response.end('v2');
    else if (side === 'blue') page === 'work' ? response.end('ok') : html(response, placed('a', 0, 0, 9, 9));
    else if (page === 'script') html(response, "<script>setTimeout(() => location.assign('/blue/'), 50)</script>");
    else response.writeHead(page ? 302 : 200, { location: `/blue/${page}` }).end();
  });
  const project = gateProject({
    'multibound.config.js': configWith("'gate-browser': { server: mb.deployedServer(), client: mb.chromiumClient() }"),
    'features/a.feature': featureWith({
      request: 'Then the slot works',
      redirect: 'Given the page "/moved" is open',
      script: 'Given the page "/script" is open\nThen "a" is shown',
    }),
  });
  const result = await gate(project, `${url}/green?token=open-sesame`);
  expectExit(result, 2, '3 undecided');
  const { reasons } = project.json('verdict.json');
  expect(reasons.filter((reason) => /blue.*, which is not the slot/.test(reason))).to.have.length(3);
  expect(result.output + project.read('verdict.json')).not.to.include('open-sesame');
});

for (const signal of ['SIGTERM', 'SIGKILL']) {
  it(`does not promote after ${signal}, and leaves no earlier verdict`, async () => {
    const [project, stuck] = [gateProject(), await slot((state, url) => url === '/work' && (state.stuck = 'answered'))];
    const running = gate(project, stuck.url);
    await until(() => stuck.stuck);
    running.child.kill(signal);
    expectExit(await running, signal === 'SIGTERM' ? 2 : null);
    expect(project.json('verdict.json')).to.include({ outcome: 'undecided', promoted: false });
    expect(project.has('promoted')).to.equal(false);
  });
}

describe('promotion', () => {
  const withLive = (live) => ['--live-url', live.url, '--rollback', 'echo > rolled-back'];

  it('gets the URL and version from the environment, as text', async () => {
    const [project, version] = [gateProject(), '$(touch injected); "v"'];
    const { url } = await slot((state) => (state.version = version));
    expectExit(
      await gate(project, url, [
        '--expect-version',
        version,
        '--promote',
        'printf "%s %s" "$MULTIBOUND_URL" "$MULTIBOUND_VERSION" > promoted',
      ]),
      0,
    );
    expect([project.read('promoted'), project.has('injected')]).to.deep.equal([`${url}/ ${version}`, false]);
  });

  it('that fails is a failure', async () => {
    const project = gateProject();
    expectExit(
      await gate(project, (await slot()).url, ['--promote', 'exit 7']),
      1,
      'The promote command exited with code 7',
    );
    expect(project.json('verdict.json')).to.include({ outcome: 'failed', promoted: false });
  });

  for (const [work, code] of [
    ['ok', 0],
    ['wrong', 1],
  ]) {
    it(`is ${code ? 'rolled back' : 'kept'} when the live side is ${work}`, async () => {
      const project = gateProject();
      expectExit(await gate(project, (await slot()).url, withLive(await slot((state) => (state.work = work)))), code);
      expect(project.json('verdict.json')).to.include({ promoted: true, rolledBack: code === 1 });
      expect(project.has('rolled-back')).to.equal(code === 1);
    });
  }

  it('is rolled back when the live check is interrupted', async () => {
    const [project, live] = [gateProject(), await slot(() => 'answered')];
    const running = gate(project, (await slot()).url, withLive(live));
    await until(() => live.requests > 0);
    running.child.kill('SIGTERM');
    expectExit(await running, 2, 'interrupted');
    expect(project.json('verdict.json')).to.include({ outcome: 'undecided', rolledBack: true });
  });
});

it("sends --header to the slot's origin alone, from Node and from the browser, and writes it nowhere", async () => {
  const SECRET = 'open-sesame-4711';
  const elsewhere = [];
  const other = await serve(
    (request, response) => (elsewhere.push(JSON.stringify(request.headers)), response.end('ok')),
  );
  const { url } = await slot((state, path, response, { headers }) => {
    if (headers['x-key'] !== `Bearer ${SECRET}`) response.writeHead(503).end();
    else if (path === '/away') response.writeHead(302, { location: other.url }).end();
    else if (path === '/') html(response, `${placed('a', 0, 0, 9, 9)}<img src="/away"><img src="${other.url}/direct">`);
    else return void (state.work = `echo ${SECRET}`);
    return 'answered';
  });
  const project = gateProject({
    'multibound.config.js': configWith(
      "browser: { server: mb.childProcessServer({ command: 'exit 1' }), client: mb.chromiumClient() }",
    ),
    'features/a.feature': featureWith({ page: 'Then "a" is shown', echo: 'Then the slot works' }),
  });
  const result = await gate(project, url, ['--header', 'X-Key: Bearer ${TOKEN}'], { TOKEN: SECRET });
  expectExit(result, 1, '1 passed, 1 failed', 'echo [hidden]');
  const reports = readdirSync(project.path('reports'), { recursive: true })
    .map((name) => project.path(`reports/${name}`))
    .filter((path) => statSync(path).isFile());
  expect([elsewhere.length, reports.length]).to.deep.equal([2, 4]);
  expect(
    [result.output, project.read('verdict.json'), ...elsewhere, ...reports.map((path) => readFileSync(path))].join(),
  ).not.to.include(SECRET);
});
