const { describe, it } = require('node:test');
const { expectExit } = require('../helpers/expectations');
const { expectHeldBack, gate, gateProject, slot } = require('../helpers/gate');
const { featureWith } = require('../helpers/project');

const FEATURE = featureWith({ checkout: 'Then the slot works' });

const projectWith = (paths, files) =>
  gateProject({
    'cucumber.js': `module.exports = require('multibound/cucumber').profiles(${JSON.stringify({ paths, format: [] })});`,
    ...files,
  });

const everyWay = async (project, url) => [
  await project.multibound(['run', '--target', 'gate-api', '--url', url]),
  await project.cucumber(['--profile', 'gate-api'], { MULTIBOUND_URL: url }),
  await gate(project, url),
];

const DROPPED = {
  'entries of "paths" that match nothing': {
    paths: [
      'features/a.feature',
      'features/old.feature',
      'features/old/*.feature',
      'features/empty',
      'features/b.feature:9',
    ],
    files: { 'features/empty/notes.txt': '', 'features/b.feature': FEATURE },
    reasons: [
      '"features/old.feature" matches no feature file',
      '"features/old/*.feature" matches no feature file',
      '"features/empty" matches no feature file',
      'features/b.feature:9 is not the first line of a scenario',
    ],
  },
  'an extension in capitals, with no "paths"': {
    files: { 'features/checkout.FEATURE': FEATURE },
    reasons: ['features/checkout.FEATURE does not run', 'Rename it to checkout.feature'],
  },
  'an extension in capitals, in a folder or under a pattern': {
    paths: ['features', 'more/*.feature'],
    files: { 'features/deep/pay.Feature': FEATURE, 'more/b.feature': FEATURE, 'more/c.FEATURE': FEATURE },
    reasons: ['features/deep/pay.Feature does not run', 'more/c.FEATURE does not run'],
  },
};

describe('under run, cucumber-js and the gate', () => {
  for (const [name, { paths, files, reasons }] of Object.entries(DROPPED)) {
    it(`nothing is decided for ${name}`, async () => {
      const project = projectWith(paths, files);
      const results = await everyWay(project, (await slot()).url);
      for (const result of results) expectExit(result, 2, ...reasons);
      expectHeldBack(project, results.at(-1), 2, ...reasons);
    });
  }

  it('overlapping paths, lines, rerun files and files outside the paths are no fault', async () => {
    const paths = ['./features/*.feature', 'features/a.feature', 'more/b.feature:3', '@rerun.txt'];
    const files = { 'more/b.feature': FEATURE, '@rerun.txt': 'more/b.feature:3\n', 'features/old/c.FEATURE': FEATURE };
    for (const result of await everyWay(projectWith(paths, files), (await slot()).url)) expectExit(result, 0);
  });
});
