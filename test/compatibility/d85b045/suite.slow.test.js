// suite/ uses only what commit d85b045 offers, and that commit wrote stored/. Change neither to make a test pass.
const { describe, it } = require('node:test');
const { expectExit } = require('../../helpers/expectations');
const { expectAsStored } = require('../as-stored');
const { ONLY_RIGHT } = require('../suite-project');
const { LibraryProject } = require('./library-project');

describe('a suite written for d85b045', () => {
  for (const [flags, counts] of [
    [['--parallel', '2'], '12 scenarios (2 skipped, 10 passed)'],
    [['--profile', 'terminal'], '12 scenarios (9 skipped, 3 passed)'],
  ]) {
    it(`passes under cucumber-js ${flags.join(' ')}`, async () => {
      expectExit(await new LibraryProject().cucumber([...ONLY_RIGHT, ...flags]), 0, counts);
    });
  }

  it('gets the same results from multibound run', async () => {
    const project = new LibraryProject();
    expectExit(await project.multibound(['run']), 1);
    expectAsStored(project.read('reports/results.json'), project.read('results.json'), ['durationMs', 'svg', 'png']);
  });

  for (const { tags, verdict, code } of [
    { tags: 'not @wrong', verdict: 'verdict.json', code: 0 },
    { tags: '@wrong', verdict: 'failed-verdict.json', code: 1 },
  ]) {
    it(`gets the same verdict from the gate for ${tags}`, async () => {
      const project = new LibraryProject();
      expectExit(await project.gate(tags), code);
      const varying = ['runId', 'startedAt', 'finishedAt', 'url'];
      expectAsStored(project.read('reports/verdict.json'), project.read(verdict), varying);
    });
  }
});
