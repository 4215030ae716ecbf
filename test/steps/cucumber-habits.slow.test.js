const { it } = require('node:test');
const { expect } = require('chai');
const { ENCODINGS } = require('../helpers/encodings');
const { expectExit } = require('../helpers/expectations');
const { featureWith } = require('../helpers/project');
const { shop } = require('../helpers/shop');

const PASSES = 'Then "card" is shown';

it("a suite's After hook has a TestContext, also where the scenario is not applicable", async () => {
  const hook = `require('@cucumber/cucumber').After(function ({ pickle }) {
    require('fs').writeFileSync(pickle.name, this.testContext.names.unique('user', 'A'));
  });`;
  const project = shop({ here: PASSES, '@needs:browser elsewhere': PASSES }, { 'features/hooks.js': hook });
  expectExit(await project.multibound(['run']), 0, '1 passed, 0 failed, 1 not applicable');
  expect(project.has('elsewhere')).to.equal(true);
});

it('steps in features/ are found when "paths" names a folder below it', async () => {
  const project = shop(
    { 'left out': 'Then "nothing" is shown' },
    {
      'cucumber.js':
        "module.exports = require('multibound/cucumber').profiles({ paths: ['features/checkout/*.feature'] });",
      'features/checkout/pay.feature': featureWith({ pay: 'Then it is paid' }),
      'features/steps/pay.js': "require('@cucumber/cucumber').Then('it is paid', () => {});",
    },
  );
  expectExit(await project.cucumber(), 0, '1 scenario (1 passed)');
});

it('"file.feature:2" runs one scenario of a file that is not UTF-8', async () => {
  const text = `Feature: Été\nScenario: picked\n${PASSES}\nScenario: other\nThen "nothing" is shown\n`;
  const project = shop(
    {},
    { 'features/a.feature': ENCODINGS['Windows-1252'](text), 'features/b.feature': ENCODINGS['UTF-16'](text) },
  );
  expectExit(await project.cucumber(['features/a.feature:2', './features/b.feature:2']), 0, '2 scenarios (2 passed)');
});

it('a French heading with a space before its colon is reported, by run and by lint', async () => {
  const feature = (space) =>
    `# language: fr\nFonctionnalité: Boutique\nScénario${space}: perdu\nAlors "nothing" is shown\nScénario: vu\nAlors "card" is shown\n`;
  const prose =
    '# language: fr\nFonctionnalité: Prose\nExemple : un panier vide.\nScénario: vu\nAlors "card" is shown\n';
  const project = shop(
    {},
    { 'features/a.feature': feature(' '), 'features/b.feature': feature('\u202f'), 'features/prose.feature': prose },
  );
  const warnings = ['a', 'b'].map(
    (name) => new RegExp(`${name}.feature:2: "Scénario\\s: perdu" is read as a description`),
  );
  const [run, lint] = [await project.multibound(['run']), await project.multibound(['lint'])];
  expectExit(run, 0, ...warnings);
  expectExit(lint, 1, ...warnings);
  expect(run.output + lint.output).not.to.include('panier');
});
