const { expect } = require('chai');
const { expectExit } = require('./expectations');
const { configWith, featureWith, linkedProject } = require('./project');
const { serve } = require('./servers');

const STEPS = `require('@cucumber/cucumber').Then('the slot works', async function () {
  require('chai').expect(await (await this.testContext.server.fetch('/work')).text()).to.equal('ok');
});`;

const gateProject = (files) =>
  linkedProject({
    'multibound.config.js': configWith(
      "unit: { server: mb.directServer(() => ({})) }, 'gate-api': { server: mb.deployedServer() }",
    ),
    'features/steps.js': STEPS,
    'features/a.feature': featureWith({
      works: 'Then the slot works',
      '@needs:server-control restarts': 'Then the slot works',
    }),
    'verdict.json': { outcome: 'passed', promoted: true },
    ...files,
  });

/** `behave` may answer by itself, or change the slot's `version` and `work`. */
async function slot(behave = () => {}) {
  const state = { version: 'v2', work: 'ok', requests: 0 };
  const server = await serve((request, response) => {
    state.requests++;
    if (behave(state, request.url, response, request) !== 'answered')
      response.end(request.url === '/version' ? state.version : state.work);
  });
  return Object.assign(state, server);
}

const gate = (project, url, args = [], env) =>
  project.multibound(
    [
      'gate',
      '--url',
      url,
      '--version-url',
      '/version',
      '--expect-version',
      'v2',
      '--ready-timeout',
      '20000',
      '--promote',
      'echo > promoted',
      '--verdict',
      'verdict.json',
      ...args,
    ],
    env,
  );

/** Checks that the gate did not promote, and that its verdict says why. */
function expectHeldBack(project, result, code, ...reasons) {
  expectExit(result, code, 'not promoted');
  const verdict = project.json('verdict.json');
  expect([verdict.promoted, project.has('promoted')]).to.deep.equal([false, false]);
  for (const reason of reasons) expect(verdict.reasons.join('\n')).to.include(reason);
}

function expectPromoted(project, result) {
  expectExit(result, 0, 'Gate: passed, promoted');
  expect([project.json('verdict.json').promoted, project.has('promoted')]).to.deep.equal([true, true]);
}

module.exports = { expectHeldBack, expectPromoted, gate, gateProject, slot };
