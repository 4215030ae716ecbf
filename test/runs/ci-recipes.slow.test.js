// Runs the scripts of docs/ci-recipes.md. The rest of each recipe was checked against these pages:
// - GitHub's "Workflow syntax", "Expressions", "Variables reference", "Workflow cancellation reference" and concurrency
//   text; the `setup-node` and `upload-artifact` READMEs; the latter's migration guide; the Ubuntu 24.04 image's
//   software list.
// - GitLab's "CI/CD YAML syntax reference", "Predefined CI/CD variables reference", "Control how jobs run", "Specify
//   when jobs run with rules", "Job artifacts", "Unit test reports" and "Resource group".
// - Azure's "Set up staging environments in Azure App Service" and its CLI sample for a staging slot.
// - Argo's "BlueGreen Deployment Strategy", "Analysis & Progressive Delivery", "Job Metrics" and "Rollout
//   Specification"; Kubernetes' "Jobs".
const { chmodSync, cpSync, readFileSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { parse } = require('yaml');
const { expectExit } = require('../helpers/expectations');
const { Project, ROOT } = require('../helpers/project');
const { shop } = require('../helpers/shop');

const PAGE = readFileSync(join(ROOT, 'docs/ci-recipes.md'), 'utf8');

function blocksUnder(heading) {
  const section = PAGE.split('\n## ').find((each) => each.startsWith(heading));
  return [...section.matchAll(/```\w+\n([^]*?)```/g)].map(([, text]) => text);
}

/** Runs a script as CI does, where every Multibound command exits with `code`. Gives the script's own code. */
async function exitOf(script, code, env) {
  const programs = { npm: 'exit 0', curl: 'echo v1', npx: `exit ${code}`, 'deploy/to-slot.sh': 'exit 0' };
  const project = new Project();
  for (const [name, body] of Object.entries(programs)) {
    chmodSync(project.write({ [name]: `#!/bin/sh\n${body}\n` }).path(name), 0o755);
  }
  const PATH = project.folder + delimiter + process.env.PATH;
  return (await project.exec('bash', ['-e', '-c', [script].flat().join('\n')], { ...env, PATH })).code;
}

/** Which of Multibound's exit codes let the pipeline go on. */
async function codesThatPass(script, { allowed = [], env } = {}) {
  const codes = await Promise.all([0, 1, 2].map((code) => exitOf(script, code, env)));
  return [0, 1, 2].filter((code) => [0, allowed].flat().includes(codes[code]));
}

describe('the recipe for', () => {
  it('GitHub lets a shard exit 2, and stops at a merge or gate that does not pass', async () => {
    const { test, release } = parse(blocksUnder('GitHub')[0]).jobs;
    const steps = [...test.steps, ...release.steps].filter(({ run }) => run);
    expect(steps.map(({ run }) => /multibound (\w+)/.exec(run)?.[1]).filter(Boolean)).to.deep.equal([
      'run',
      'merge',
      'gate',
    ]);
    const ours = steps.filter(({ run }) => run.includes('multibound'));
    expect(await Promise.all(ours.map(({ run }) => codesThatPass(run)))).to.deep.equal([[0, 2], [0], [0]]);
    expect(ours.flatMap(Object.keys)).not.to.include('if').and.not.include('continue-on-error');
  });

  it('GitLab does the same', async () => {
    const { test, merge, gate } = parse(blocksUnder('GitLab')[0]);
    const passing = ({ script, allow_failure: allow }) =>
      codesThatPass(script, { allowed: allow === true ? [1, 2] : allow?.exit_codes });
    expect(await Promise.all([test, merge, gate].map(passing))).to.deep.equal([[0, 2], [0], [0]]);
    expect([test.stage, merge.stage, gate.stage, gate.when]).to.deep.equal(['test', 'report', 'release', undefined]);
  });

  it('Azure fails unless the gate passes', async () => {
    const env = { GROUP: 'g', APP: 'a', VERSION: 'v2', SLOT_URL: 'slot', LIVE_URL: 'live' };
    expect(await codesThatPass(blocksUnder('Azure')[0], { env })).to.deep.equal([0]);
  });

  it('Argo fails unless the gate passes at the first try', async () => {
    const { backoffLimit, template } = parse(blocksUnder('Argo')[1]).spec.metrics[0].provider.job.spec;
    expect([backoffLimit, template.spec.restartPolicy]).to.deep.equal([0, 'Never']);
    expect(await codesThatPass(template.spec.containers[0].command.join(' '))).to.deep.equal([0]);
  });
});

describe('merge, given a wildcard that no shell has expanded,', () => {
  const STEPS = `const { AfterAll, BeforeAll } = require('@cucumber/cucumber');
    if (process.env.FAULT === 'loading') throw new Error('broken support code');
    AfterAll(() => { if (process.env.FAULT === 'hook') throw new Error('broken hook'); });
    BeforeAll(() => { if (process.env.FAULT === 'crash') process.exit(9); });`;
  let project;
  const secondShard = (folder, env) => project.multibound(['run', '--shard', '2/2', '--out', `${folder}/shard-2`], env);
  const merge = (folder) => {
    cpSync(project.path('first'), project.path(`${folder}/shard-1`), { recursive: true });
    return project.multibound(['merge', `${folder}/shard-*`, '--out', folder]);
  };

  before(async () => {
    const shown = 'Then "card" is shown';
    project = shop({ here: shown, '@needs:browser elsewhere': shown }, { 'features/steps.js': STEPS });
    expectExit(await project.multibound(['run', '--shard', '1/2', '--out', 'first']), 0);
  });

  it('passes a release in which one shard had nothing that applies', async () => {
    expectExit(await secondShard('idle'), 2, 'No scenario passed');
    expectExit(await merge('idle'), 0, '1 passed, 0 failed, 1 not applicable');
  });

  for (const [FAULT, words] of Object.entries({
    loading: 'broken support code',
    hook: 'broken hook',
    crash: 'code 9',
  })) {
    it(`refuses a shard that exited 2 for a fault (${FAULT})`, async () => {
      const [shard, merged] = [await secondShard(FAULT, { FAULT }), await merge(FAULT)];
      expect([shard.code, merged.code]).to.deep.equal([2, 2]);
      expect(merged.output).to.include(words);
    });
  }

  it('refuses a shard that wrote nothing', async () => expectExit(await merge('lost'), 2, 'Missing shard 2/2'));

  it('names a wildcard that matches nothing', async () => {
    expectExit(await project.multibound(['merge', 'none/shard-*']), 2, 'shard-*');
  });
});
