const { describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { expectHeldBack, expectPromoted, gate, gateProject, slot } = require('../helpers/gate');
const { configWith, featureWith } = require('../helpers/project');
const { html, placed, serve } = require('../helpers/servers');

const SERVER = 'mb.deployedServer({ connect: (http) => http })';
const SCREEN = '({ viewport, shapes: { a: { x: 0, y: 0, width: 9, height: 9 } } })';

const inMemory = (startUp) =>
  `{ server: ${SERVER}, client: mb.inMemoryClient(async (http, viewport) => {
    ${startUp};
    return { snapshot: () => ${SCREEN} };
  }) }`;

const withTargets = (targets, scenarios, files) =>
  gateProject({
    'multibound.config.js': configWith(targets, 'timeout: 0'),
    'features/a.feature': featureWith(scenarios),
    ...files,
  });

const thenStep = (text, body) => `require('@cucumber/cucumber').Then('${text}', async function () { ${body} });`;

it('takes no retries', async () => {
  const answers = ['wrong', 'wrong', 'ok'];
  const { url } = await slot((state, path) => path === '/work' && (state.work = answers.shift()));
  const project = gateProject({
    'cucumber.js': "module.exports = require('multibound/cucumber').profiles({ retry: 2 });",
  });
  expectHeldBack(project, await gate(project, url), 1, "expected 'wrong' to equal 'ok'");
  expect(answers).to.deep.equal(['wrong', 'ok']);
});

describe('every gate target', () => {
  it('runs, also one that needs WebDriver', async () => {
    const { url } = await slot((_, path, response) => path === '/' && (html(response, 'No artifact'), 'answered'));
    const project = withTargets(
      `'gate-api': { server: ${SERVER} },
       'gate-webdriver': { server: ${SERVER}, client: mb.webDriverClient({ driver: mb.chromedriver() }) }`,
      { works: 'Then the slot works', '@needs:browser page': 'Then "a" is shown' },
    );
    expectHeldBack(project, await gate(project, url), 1, 'gate-webdriver: page: 1 layout failure');
    expect(project.has('reports/failures/gate-webdriver/page.svg')).to.equal(true);
  });

  it('or is refused', async () => {
    const project = withTargets(`'gate-api': { server: ${SERVER} }, 'gate-unit': { server: mb.directServer(Object) }`, {
      works: 'Then the slot works',
    });
    expectHeldBack(project, await gate(project, (await slot()).url), 2, 'gate-unit', 'cannot be a gate');
  });
});

it('lists each scenario that ran on no target', async () => {
  const project = withTargets(
    `'gate-api': { server: ${SERVER} }, admin: { server: ${SERVER}, capabilities: ['admin'] }`,
    {
      works: 'Then the slot works',
      '@needs:admin on one target': 'Then the slot works',
      '@needs:browser page': 'Then "a" is shown',
      '@slow slow': 'Then the slot works',
      skips: 'Then it skips',
    },
    {
      'features/more.js': thenStep('it skips', "return 'skipped'"),
      'features/b.feature': 'Feature: Slip\nscenario: lost\n',
    },
  );
  const result = await gate(project, (await slot()).url, ['--tags', 'not @slow']);
  expectPromoted(project, result);
  expectExit(result, 0, 'Ran on no target (not applicable): page (features/a.feature:9)');
  const { notRun, warnings } = project.json('verdict.json').slot;
  expect(warnings.join()).to.include('"scenario: lost" is read as a description');
  expect(notRun).to.deep.equal([
    { feature: 'Test', name: 'page', uri: 'features/a.feature', line: 9, reason: 'not applicable' },
    { feature: 'Test', name: 'slow', uri: 'features/a.feature', line: 12, reason: 'not selected' },
    { feature: 'Test', name: 'skips', uri: 'features/a.feature', line: 15, reason: 'skipped' },
  ]);
});

describe('a client in memory', () => {
  it('proves nothing until the slot has answered it with more than a 404', async () => {
    const { url } = await slot(
      (_, path, response) => path !== '/version' && (response.writeHead(404).end(), 'answered'),
    );
    const project = withTargets(`'gate-silent': ${inMemory('')}, 'gate-asking': ${inMemory("await http.fetch('/')")}`, {
      shown: 'Then "a" is shown',
    });
    const unused = (target) => `${target}: No scenario used the slot`;
    expectHeldBack(project, await gate(project, url), 2, unused('gate-silent'), unused('gate-asking'));
  });

  it('proves a healthy slot, by any HTTP library and in parallel', async () => {
    const byNode = "await new Promise((done) => require('http').get(http.url, (answer) => done(answer.resume())))";
    const project = withTargets(
      `'gate-fetch': ${inMemory('await fetch(http.url)')}, 'gate-http': ${inMemory(byNode)}`,
      {
        shown: 'Then "a" is shown',
      },
    );
    expectPromoted(project, await gate(project, (await slot()).url, ['--parallel', '2']));
  });
});

it("believes a client kind of your own that reads the slot's address, unless it has reportsSlotAnswers", async () => {
  const own = (more) => `{ server: ${SERVER}, client: { ...plain, ${more},
    open: (setup) => (setup.server.address, plain.open(setup)) } }`;
  const config = configWith(`'gate-taken': ${own("name: 'own'")}, 'gate-told': ${own('reportsSlotAnswers: true')}`);
  const plain = `const plain = require('multibound').inMemoryClient((_, viewport) => ({ snapshot: () => ${SCREEN} }));`;
  const project = withTargets('', { shown: 'Then "a" is shown' }, { 'multibound.config.js': plain + config });
  expectHeldBack(project, await gate(project, (await slot()).url), 2, 'gate-told: No scenario used the slot');
  expect(project.json('verdict.json').reasons).to.have.length(1);
});

it('leaves a target undecided if its client never opened', async () => {
  const project = withTargets(
    `'gate-browser': { server: ${SERVER}, client: mb.chromiumClient() }`,
    { api: 'Then the API answers' },
    { 'features/more.js': thenStep('the API answers', "await (await this.testContext.server.api()).fetch('/work')") },
  );
  const result = await gate(project, (await slot()).url, [], { MULTIBOUND_BROWSER: project.path('no-browser') });
  expectHeldBack(project, result, 2, 'gate-browser: No scenario opened its browser client');
});

describe('a full URL that leads out of the slot', () => {
  async function gateOn(server) {
    const reached = [];
    const { url } = await serve(({ url: path }, response) => {
      if (path.startsWith('/blue')) reached.push(path);
      if (path === '/green/version') response.end('v2');
      else if (path === '/green/links') response.end(JSON.stringify({ work: `${url}/blue/work` }));
      else if (path === '/green/sign-in') response.writeHead(302, { location: '/blue/page' }).end();
      else html(response, placed('a', 0, 0, 9, 9));
    });
    const follow = `const { server } = this.testContext;
      await server.fetch((await (await server.fetch('/links')).json()).work);`;
    const project = withTargets(
      `'gate-browser': { server: ${server}, client: mb.chromiumClient() }`,
      { link: 'Then the link works', page: 'Given the page "/sign-in" is open\nThen "a" is shown' },
      { 'features/more.js': thenStep('the link works', follow) },
    );
    return { project, reached, result: await gate(project, `${url}/green`) };
  }

  it('is not fetched', async () => {
    const { project, reached, result } = await gateOn('mb.deployedServer()');
    expectHeldBack(project, result, 2, '/blue/work, which is not the slot', 'stayInSlot: false');
    expect(reached).not.to.include('/blue/work');
  });

  it('is followed with stayInSlot: false, as a redirect is', async () => {
    const { project, reached, result } = await gateOn('mb.deployedServer({ stayInSlot: false })');
    expectPromoted(project, result);
    expect(reached).to.deep.equal(['/blue/work', '/blue/page']);
  });
});
