// suite/ uses only what commit 35f43b9 offers, and that commit wrote stored/. Change neither to make a test pass.
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { expectAsStored } = require('./as-stored');
const { ONLY_RIGHT, SuiteProject } = require('./suite-project');

const DRAWING = 'specs-svg/Form.svg';

/** The suite has steps with the words of later built-in ones, and later releases say so. */
const withoutReplacedSteps = (json) =>
  JSON.stringify(JSON.parse(json), (key, value) =>
    key === 'warnings' ? value.filter((warning) => !warning.includes('takes the place of the built-in one')) : value,
  );

describe('a suite written for the first release', () => {
  for (const flags of [[], ['--parallel', '2']]) {
    it(`passes under ${['cucumber-js', ...flags].join(' ')}`, async () => {
      expectExit(await new SuiteProject().cucumber([...ONLY_RIGHT, ...flags]), 0, '5 scenarios (1 skipped, 4 passed)');
    });
  }

  it('gets the same results from multibound run', async () => {
    const project = new SuiteProject();
    expectExit(await project.multibound(['run']), 1);
    expectAsStored(withoutReplacedSteps(project.read('reports/results.json')), project.read('results.json'), [
      'durationMs',
      'svg',
    ]);
  });

  it('gets the same verdict from the gate', async () => {
    const project = new SuiteProject();
    expectExit(await project.gate(), 0);
    const varying = ['runId', 'startedAt', 'finishedAt', 'url'];
    expectAsStored(withoutReplacedSteps(project.read('reports/verdict.json')), project.read('verdict.json'), varying);
  });
});

describe('what the first release stored', () => {
  it('a drawing has the same rules', async () => {
    const project = new SuiteProject();
    const result = await project.multibound(['rules', DRAWING, '--json']);
    expectExit(result, 0);
    expectAsStored(result.stdout, project.read('rules.json'));
  });

  it('a drawing needs no restyling', async () => {
    expect((await new SuiteProject().multibound(['lint', DRAWING])).output)
      .to.include('1 drawing')
      .and.not.include('stale');
  });

  for (const { snapshot, verdict, code } of [
    { snapshot: 'snapshot.json', verdict: 'check.json', code: 0 },
    { snapshot: 'tall-snapshot.json', verdict: 'tall-check.json', code: 1 },
  ]) {
    it(`${snapshot} gets the same verdict`, async () => {
      const project = new SuiteProject();
      const result = await project.multibound(['check', DRAWING, '--shapes', snapshot, '--json']);
      expectExit(result, code);
      expectAsStored(result.stdout, project.read(verdict));
    });
  }

  it('results open whole, failure drawings included', async () => {
    const project = new SuiteProject();
    expectExit(await project.multibound(['merge', 'results.json', '--out', 'merged']), 1);
    expectAsStored(project.read('merged/results.json'), project.read('results.json'));
    const report = project.read('merged/report.html');
    for (const { name } of project.json('results.json').targets[0].scenarios) expect(report).to.include(name);
  });
});
