const { it } = require('node:test');
const { expect } = require('chai');
const { configWith, featureWith, linkedProject } = require('../helpers/project');
const { html, serve } = require('../helpers/servers');

const STEPS = {
  eventually: ['failed', 'context.eventually(() => expect(1).to.equal(2))'],
  then: ['failed', "context.server.fetch('/').then(({ status }) => expect(status).to.equal(201))"],
  body: ['failed', "context.server.fetch('/late').then((it) => it.text()).then((it) => expect(it).to.equal('right'))"],
  api: ['failed', "context.server.api().then((api) => api.fetch('/')).then(({ ok }) => expect(ok).to.equal(false))"],
  verdict: ['failed', "context.client().screen.check(mb.isShown('nothing'))"],
  tap: ['failed', "context.client().screen.tap('nothing')"],
  command: ['failed', "return context.client().command('forgetful')"],
  'good tap': ['passed', "context.client().screen.tap('go')"],
  handled: ['passed', "context.client().screen.tap('nothing').catch(() => {})"],
  'expected verdict': [
    'passed',
    "context.client().screen.check(mb.isShown('x')).then((it) => expect(it.passed).to.be.false)",
  ],
};

it('a call that the last step does not wait for still counts', async () => {
  const { url } = await serve((request, response) => {
    if (request.url !== '/late') return html(response, '<button data-testid="go">Go</button>');
    response.write('wr');
    setTimeout(() => response.end('ong'), 200);
  });
  const definitions = Object.entries(STEPS).map(
    ([name, [, code]]) => `Then('${name}', function () { const context = this.testContext; ${code}; });`,
  );
  const client = "mb.chromiumClient({ commands: { forgetful: (client) => void client.screen.tap('nothing') } })";
  const project = linkedProject({
    'multibound.config.js': configWith(
      `web: { server: mb.deployedServer({ url: '${url}' }), client: ${client} }`,
      'timeout: 50',
    ),
    'features/steps.js': `const { Then } = require('@cucumber/cucumber'), { expect } = require('chai'), mb = require('multibound');
      // As an error reporter in an app that runs in process would.
      process.on('unhandledRejection', () => {});
      ${definitions.join('\n')}`,
    'features/a.feature': featureWith(Object.fromEntries(Object.keys(STEPS).map((name) => [name, `Then ${name}`]))),
  });
  await project.multibound(['run']);
  const { scenarios } = project.json('reports/results.json').targets[0];
  expect(scenarios.map(({ name, status }) => [name, status])).to.deep.equal(
    Object.entries(STEPS).map(([name, [status]]) => [name, status]),
  );
  for (const { message } of scenarios.filter(({ status }) => status === 'failed'))
    expect(message).to.include('Put "await"');
  expect(scenarios.find(({ name }) => name === 'tap').message).to.include('"nothing" cannot be tapped: it is missing');
});
