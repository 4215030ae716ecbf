const { chmodSync } = require('node:fs');
const { delimiter } = require('node:path');
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../helpers/project');
const { serve } = require('../helpers/servers');

const UNIT = 'unit: { server: mb.directServer(() => ({})) }';
const STEPS = `const { Then } = require('@cucumber/cucumber');
Then('it passes', () => {});
Then('the app greets', async function () {
  require('chai').expect(await (await this.testContext.server.api()).greeting()).to.equal('hello');
});`;

const FEATURE = `Feature: A
  Scenario: buy (twice)
    Then it passes
  Scenario: sell
    Then it passes
  Scenario Outline: row <n>
    Then it passes
    Examples:
      | n |
      | 1 |
      | 2 |
`;

const projectWith = (targets, files) =>
  linkedProject({
    'multibound.config.js': configWith(targets),
    'features/steps.js': STEPS,
    'features/a.feature': FEATURE,
    ...files,
  });

const namesRun = (project) => project.json('reports/results.json').targets[0].scenarios.map(({ name }) => name);

describe('choosing scenarios', { concurrency: 2 }, () => {
  const files = {
    'features/more/b.feature': featureWith({ other: 'Then it passes' }),
    'features/utf16.feature': Buffer.from(`\ufeff${FEATURE.replace('sell', 'vendre')}`, 'utf16le'),
    'features/empty.feature': 'Feature: Empty',
  };

  it('by line, row, file and folder, also straight after --target', async () => {
    const project = projectWith(UNIT, files);
    const paths = [
      'features/a.feature:4:11',
      'features/more',
      'features/more/b.feature:99',
      'features/utf16.feature:4',
    ];
    expectExit(await project.multibound(['run', '--target', 'unit', ...paths]), 0);
    expect(namesRun(project)).to.have.members(['sell', 'row 2', 'other', 'vendre']);
  });

  it('by names, as text or as patterns', async () => {
    const project = projectWith(UNIT);
    expectExit(await project.multibound(['run', '--name', 'buy (twice)', '--name', '^row [2-9]', '--name', '(tw']), 0);
    expect(namesRun(project)).to.deep.equal(['buy (twice)', 'row 2']);
  });

  it('is no pass when one line, file or name matches nothing, though another does', async () => {
    const args = ['run', 'features/a.feature:4:5', 'features/empty.feature', '--name', 'sell', '--name', 'steal'];
    const result = await projectWith(UNIT, files).multibound(args);
    expectExit(result, 2, /passed +unit: sell/, /a.feature:5 is not the first line.* 2, 4, 6, 10, 11/);
    expectExit(result, 2, 'features/empty.feature holds no scenario', 'matches --name "steal"');
  });

  it('is no pass when the filters have no scenario in common', async () => {
    expectExit(
      await projectWith(UNIT).multibound(['run', 'features/a.feature:2', '--name', 'sell']),
      2,
      'none was selected',
    );
  });

  it('refuses a missing file and an empty name', async () => {
    const project = projectWith(UNIT);
    expectExit(await project.multibound(['run', 'features/aa.feature:2']), 2, 'Nearest files: "a.feature"');
    expectExit(await project.multibound(['run', '--name', '']), 2, '--name is empty');
  });

  it('keeps shards of different choices from being merged', async () => {
    const project = projectWith(UNIT);
    await Promise.all([
      project.multibound(['run', '--shard', '1/2', '--name', 'sell']),
      project.multibound(['run', '--shard', '2/2']),
    ]);
    expectExit(await project.multibound(['merge', 'reports/shard-*']), 2, 'not from the same run');
  });
});

describe('--url', { concurrency: 2 }, () => {
  const API = `api: { server: mb.childProcessServer({ command: 'exit 7',
    connect: (http) => ({ greeting: async () => (await http.fetch('/greeting')).text() }) }) }`;
  const project = (step) => projectWith(`${UNIT}, ${API}`, { 'features/a.feature': featureWith({ one: step }) });

  it("uses the kind's API on the running app, which may redirect, and names the targets that it leaves out", async () => {
    const other = await serve((_, response) => response.end('hello'));
    const { url } = await serve((_, response) => response.writeHead(302, { location: other.url }).end());
    const result = await project('Then the app greets').multibound(['run', '--url', url]);
    expectExit(result, 0, 'Left out: "unit". Only a childProcessServer', /Scenario +api\none +passed/);
  });

  it('refuses a named target that cannot be aimed, and an empty URL', async () => {
    const { url } = await serve((_, response) => response.end());
    const run = (args) => project('Then it passes').multibound(['run', ...args]);
    expectExit(await run(['--url', url, '--target', 'api', 'unit']), 2, '"unit" cannot. Targets that can: "api"');
    expectExit(await run(['--url', '']), 2, 'is not a URL');
  });

  it('is no pass when no scenario reached the app', async () => {
    const { url } = await serve((_, response) => response.end());
    expectExit(await project('Then it passes').multibound(['run', '--url', url]), 2, 'say nothing about that app');
  });
});

describe('--headed', { concurrency: 2, skip: process.platform !== 'linux' }, () => {
  const TARGETS = 'browser: { client: mb.chromiumClient() }';
  const files = { 'features/a.feature': featureWith({ one: 'Then "a" is shown' }) };

  it('says that there is no display, on Chromium and on chromedriver', async () => {
    const project = projectWith(TARGETS, files);
    const noDisplay = { DISPLAY: '', WAYLAND_DISPLAY: '' };
    expectExit(await project.multibound(['run', '--headed'], noDisplay), 2, 'needs a display');
    const script = "require('multibound').chromedriver().capabilities().catch((error) => console.log(error.message))";
    expectExit(
      await project.exec(process.execPath, ['-e', script], { ...noDisplay, MULTIBOUND_HEADED: '1' }),
      0,
      'needs a display',
    );
  });

  it('starts a full browser with a window, where the headless shell would come first', async () => {
    const recorder = '#!/bin/sh\necho "$0 $@" > started; exit 1';
    const project = projectWith(TARGETS, {
      ...files,
      'bin/chromium': recorder,
      'bin/chromium-headless-shell': recorder,
    });
    for (const name of ['chromium', 'chromium-headless-shell']) chmodSync(project.path(`bin/${name}`), 0o755);
    const env = { DISPLAY: 'none', MULTIBOUND_BROWSER: '', PATH: project.path('bin') + delimiter + process.env.PATH };
    await project.multibound(['run', '--headed'], env);
    expect(project.read('started'))
      .to.match(/bin\/chromium --/)
      .and.not.include('--headless');

    const script =
      "require('multibound').chromedriver().capabilities().then((all) => console.log(JSON.stringify(all)))";
    const { stdout } = await project.exec(process.execPath, ['-e', script], { ...env, MULTIBOUND_HEADED: '1' });
    expect(stdout).to.include('bin/chromium"').and.not.include('--headless');
  });
});
