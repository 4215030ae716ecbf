const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { rect, svg } = require('../helpers/drawings');
const { ENCODINGS } = require('../helpers/encodings');
const { expectExit } = require('../helpers/expectations');
const { configWith, featureWith } = require('../helpers/project');
const { shop, shopConfig } = require('../helpers/shop');

const inFile = (file, ...rows) =>
  `Then shapes conform to specifications (in file "${file}"):\n${rows.map((row) => `| ${row} |`).join('\n')}`;
const PASSES = 'Then "card" is shown';

describe('a mistake in a scenario leaves it undecided, and says what to fix', () => {
  const MISTAKES = {
    'a missing drawing': [
      inFile('Shp.svg', 'Layout Artifact', 'card'),
      'specs-svg/Shp.svg: no such file. Nearest files: "Shop.svg"',
    ],
    'a cut-off drawing': [inFile('Cut.svg', 'Layout Artifact', 'card'), 'specs-svg/Cut.svg:2: the file is cut off'],
    'a key that selects nothing': [
      inFile('Shop.svg', 'Layout Artifact | Rule', 'card | by', 'logo | buy.outer'),
      /the key "by" selects no rule. Nearest keys: "buy"[^]*"logo" breaks buy.outer/,
    ],
    'an unknown header': [inFile('Shop.svg', 'Layout Artifact | Rules', 'card | buy'), 'Unknown table header "Rules"'],
    'a header twice': [inFile('Shop.svg', 'Layout Artifact | Rule | rule', 'card | | buy'), 'two "Rule" columns'],
    'an empty table': [inFile('Shop.svg', 'Layout Artifact | Rule', ' | '), 'The table has no rows'],
    'no table': [inFile('Shop.svg'), 'The table has no rows'],
    'a row with no artifact': [
      inFile('Shop.svg', 'Layout Artifact | Rule', ' | buy'),
      'Line 2 of the table names no artifact',
    ],
    'no drawing': ['Then shapes conform to specifications:\n| Layout Artifact |\n| card |', 'has no drawing'],
    'a missing capability': ['Given the page "/" is open', 'Tag the scenario @needs:browser'],
    '@needs:brwoser a misspelt capability': [
      PASSES,
      '@needs:brwoser names no capability of any target. Nearest: "browser"',
    ],
    'which client': [
      `Given the viewport is 9 by 9 on client A\nAnd the viewport is 9 by 9 on client B\n${PASSES}`,
      'Say which: add "on client B"',
    ],
    'a client that was never used': [
      `${PASSES}\nAnd "x" is not shown on client Z`,
      'No earlier step has used client Z',
    ],
    'an unknown kind of client': ['Given client B is a browser client', 'This target has no "browser" client'],
    'a comparison with itself': ['Then "card" is inside "Card"', 'is compared with itself'],
    'no viewport': ['Given the viewport is 0 by 9', 'A viewport of 0 by 9 cannot be'],
    'an undefined step': ['Then all is well', /The step is undefined: Then all is well\n.*npx multibound steps/],
    'two names where one belongs': ['Then "card" and "logo" is not shown', 'The step is undefined'],
    'an empty name': ['Then "" is not shown', 'names no artifact'],
    'a keyword in lower case': ['then "card" is not shown', 'It has no steps'],
  };
  let scenarios;
  before(async () => {
    const project = shop(Object.fromEntries(Object.entries(MISTAKES).map(([name, [steps]]) => [name, steps])), {
      'specs-svg/Cut.svg': '<svg viewBox="0 0 9 9">\n<rect',
    });
    expectExit(await project.multibound(['run']), 2);
    ({ scenarios } = project.json('reports/results.json').targets[0]);
  });
  Object.entries(MISTAKES).forEach(([name, [, says]], index) =>
    it(name, () => {
      expect(scenarios[index].status).to.equal('undecided');
      expect(scenarios[index].message)[says instanceof RegExp ? 'match' : 'include'](says);
    }),
  );
});

describe('plain cucumber-js', () => {
  it('leaves out a scenario whose need is not met', async () => {
    expectExit(
      await shop({ one: PASSES, '@needs:browser two': 'Given the page "/" is open' }).cucumber(),
      0,
      /^[.-]+\n/,
      '1 skipped',
      '1 passed',
    );
  });

  const NOTHING_PASSED = {
    'no scenario is selected': ['--tags', '@no-such-tag'],
    'all are left out': ['--name', 'two'],
    'it is a dry run': ['--dry-run'],
  };
  for (const [when, args] of Object.entries(NOTHING_PASSED)) {
    it(`exits 2 when ${when}`, async () =>
      expectExit(await shop({ one: PASSES, '@needs:http two': PASSES }).cucumber(args), 2, 'No scenario passed'));
  }

  it('exits 2 for a scenario with no steps of its own, and warns of what never runs', async () => {
    const feature = `Feature: Slips\nScenario lost\n${PASSES}\nScenario: fine\nIt shows\nwhen all is well.\n${PASSES}\nScenario: quiet\nthen "x" is shown
      Scenario Outline: empty\nThen "<a>" is shown\nExamples:\n| a |`;
    const result = await shop({}, { 'features/a.feature': feature }).cucumber();
    expect(result.output).not.to.include('all is well');
    expectExit(
      result,
      2,
      'features/a.feature:8: It has no steps',
      'features/a.feature:1: "Scenario lost" is read as a description',
      'features/a.feature:8: "then "x" is shown" is read as a description',
      'features/a.feature:12: these examples have no row',
    );
  });

  it('exits 2 for an unknown target', async () => {
    expectExit(
      await shop({ one: PASSES }).cucumber(['--world-parameters', '{"target":"nope"}']),
      2,
      'Unknown target "nope". The targets are: "memory"',
    );
  });

  it('exits 2 when a step ends the process', async () => {
    const steps = "require('@cucumber/cucumber').Then('it quits', () => process.exit(0));";
    expectExit(await shop({ one: PASSES, two: 'Then it quits' }, { 'features/steps.js': steps }).cucumber(), 2);
  });

  it('exits 2 with no browser, and when the server never starts', async () => {
    const targets =
      "a: { client: mb.chromiumClient() }, b: { server: mb.childProcessServer({ command: 'echo no port; exit 1' }), client: mb.chromiumClient() }";
    const project = shop({ one: PASSES }, { 'multibound.config.js': configWith(targets) });
    expectExit(
      await project.cucumber([], { MULTIBOUND_BROWSER: '/no/browser' }),
      2,
      'No browser at "/no/browser"',
      'apt-get install',
    );
    expectExit(await project.cucumber(['-p', 'b']), 2, /exited with code 1. Its output ends:\s+no port/);
  });

  it("shows failure drawings in Cucumber's HTML report, each under a name of its own", async () => {
    const project = shop({ 'same!': 'Then "logo" is inside "card"', 'same?': 'Then "logo" is inside "card"' });
    expectExit(
      await project.cucumber(['--parallel', '2', '--format', 'html:r.html']),
      1,
      'reports/failures/memory/same.svg',
      'reports/failures/memory/same-2.svg',
    );
    expect(project.read('r.html')).to.match(/"contentEncoding":"BASE64","mediaType":"image\/svg\+xml"/);
  });

  it('warns about a drawing once, however many workers use it', async () => {
    const steps = inFile('Typo.svg', 'Layout Artifact', 'card');
    const project = shop(
      { one: steps, two: steps, three: steps },
      { 'specs-svg/Typo.svg': svg(rect('outer', 0, 0, 999, 999) + rect('.iner', 0, 0, 9, 9)) },
    );
    const result = await project.cucumber(['--parallel', '2']);
    expectExit(result, 0);
    expect(result.output.match(/Typo.svg:2: ".iner" is not a rule/g)).to.have.length(1);
  });
});

describe('a feature and a config give the same result when saved with', () => {
  const feature = featureWith({
    one: 'Then\u00a0shape l_été conforms to layout specification “l’été” from "Shop.svg"\nAnd "l été" is not shown',
  });
  for (const [way, save] of Object.entries(ENCODINGS)) {
    it(way, async () => {
      const project = shop({}, { 'features/a.feature': save(feature), 'multibound.config.js': save(shopConfig()) });
      expectExit(
        await project.cucumber(),
        1,
        /2 steps \(1 (failed, 1 passed|passed, 1 failed)\)/,
        'the shape "l_été" is shown',
      );
    });
  }
});
