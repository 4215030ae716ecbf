const { rmSync } = require('node:fs');
const { after, before, describe, it } = require('node:test');
const { expect } = require('chai');
const { Changes } = require('../../src/runs/watch/changes');
const { processesUsing, until } = require('../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../helpers/project');

const SERVER = JSON.stringify([process.execPath, require.resolve('../helpers/reporting-process')]);
const configFor = (name) =>
  configWith(
    `${name}: { server: mb.childProcessServer({ command: ${SERVER}, services: { api: { command: ${SERVER} } } }) }`,
    "outputDir: 'results'",
  );

/** A run stays in its step, with its servers up, for as long as the file `.hold` exists. */
const STEPS = `const fs = require('node:fs');
require('@cucumber/cucumber').Then('the app works', async function () {
  console.log('the app says ' + require('../src/app'));
  if (!fs.existsSync('.hold')) return;
  await this.testContext.server.fetch('/');
  console.log('holding');
  while (fs.existsSync('.hold')) await require('node:timers/promises').setTimeout(20);
});`;

describe('run --watch', () => {
  const project = linkedProject({
    'multibound.config.js': configFor('first'),
    'features/steps.js': STEPS,
    'features/a.feature': featureWith({ one: 'Then the app works' }),
    'src/app.js': 'module.exports = 1',
  }).inOwnGroup();
  let running;
  let output = '';
  const printed = (text) => until(() => output.includes(text));
  const save = (files) => {
    output = '';
    project.write(files);
  };

  before(async () => {
    running = project.multibound(['run', '--watch'], { MARK: project.folder });
    for (const stream of [running.child.stdout, running.child.stderr]) stream.on('data', (text) => (output += text));
    await printed('Watching for changes');
  });
  after(() => running.child.kill());

  it('runs once, and takes its own reports for no change', () => {
    expect(output).to.include('the app says 1').and.not.include('Changed');
  });

  it('outlives a broken config, and ignores packages, git and logs', async () => {
    save({ 'node_modules/x/a.js': '', '.git/index': '', 'a.log': '', 'multibound.config.js': 'throw Error("broken")' });
    await printed('Watching for changes');
    expect(output).to.include('Changed: multibound.config.js\n').and.include('broken');
  });

  it('loads the config afresh, and saves a change during a run for after it', async () => {
    save({ '.hold': '', 'multibound.config.js': configFor('second') });
    await printed('holding');
    save({ 'src/app.js': 'module.exports = 2' });
    rmSync(project.path('.hold'));
    await printed('Watching for changes');
    expect(output).to.match(/passed +second: one[^]*Report: [^]*Changed: src\/app.js\n[^]*passed +second: one/);
    expect(output).to.include('the app says 2');
  });

  it('leaves nothing running after Ctrl-C in mid-run, and does not exit as a pass', async () => {
    save({ '.hold': '', 'features/a.feature': featureWith({ two: 'Then the app works' }) });
    await printed('holding');
    expect(processesUsing(project.folder).length).to.be.above(4);
    process.kill(-running.child.pid, 'SIGINT');
    expect((await running).code).to.equal(2);
    await until(() => processesUsing(project.folder).length === 0);
  });
});

describe('a file that every run writes', () => {
  const runsCausedBy = (changes, filesOfRun) => {
    let runs = 1;
    while (runs < 99 && changes.duringRun(filesOfRun(runs)).causes.length > 0) runs++;
    return runs;
  };

  it('causes no loop, and from then on no run', () => {
    const changes = new Changes();
    expect(runsCausedBy(changes, () => ['app.db'])).to.equal(3);
    changes.betweenRuns(['app.js']);
    expect(runsCausedBy(changes, () => ['app.db'])).to.equal(1);
    expect(changes.duringRun(['app.db', 'app.js']).causes).to.deep.equal(['app.js']);
  });

  it('causes no loop under a new name each time, or when a person has edited it too', () => {
    expect(runsCausedBy(new Changes(), (run) => [`upload-${run}`])).to.equal(3);
    const changes = new Changes();
    changes.betweenRuns(['app.db']);
    expect(runsCausedBy(changes, () => ['app.db'])).to.equal(4);
  });
});
