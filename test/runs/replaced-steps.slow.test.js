const { it } = require('node:test');
const { expect } = require('chai');
const { rect, svg } = require('../helpers/drawings');
const { expectExit } = require('../helpers/expectations');
const { expectPromoted, gate, gateProject, slot } = require('../helpers/gate');
const { featureWith } = require('../helpers/project');

const OWN = `const { Then } = require('@cucumber/cucumber');
Then('the page is at {string}', (path) => {});
Then('the layout is sound', () => {}); // No feature uses it.
Then('{string} is typed into {string}', (text, field) => {});`;

const WARNING = `features/own.js:2: this step takes the place of the built-in one for “the page is at "/a"” (features/a.feature:5)`;

const projectWith = (steps, files) =>
  gateProject({
    'features/own.js': OWN,
    'features/a.feature': featureWith({ one: `Then the slot works\n${steps}` }),
    ...files,
  });

const lintable = (files) =>
  projectWith('And the page is at "/a"\nAnd "a" is checked\nAnd shapes conform to every rule in "A.svg"', {
    'specs-svg/A.svg': svg(rect('a.outer', 0, 0, 9, 9)),
    ...files,
  });

for (const flags of [[], ['--parallel', '2']]) {
  it(`${['gate', ...flags].join(' ')} warns once of each step that replaces a built-in one`, async () => {
    const project = projectWith(
      'And the page is at "/a"\nAnd the page is at "/b"\nAnd "hunter22" is typed into "password"',
    );
    expectPromoted(project, await gate(project, (await slot()).url, flags));
    const { warnings } = project.json('verdict.json').slot;
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.equal(WARNING);
    expect(warnings[1]).to.include('features/own.js:4').and.not.include('hunter22');
  });
}

it('lint warns of it and still passes, with no hook run', async () => {
  const project = lintable({
    'features/hooks.js': `setInterval(() => {}, 1000);
      require('@cucumber/cucumber').BeforeAll(() => require('fs').writeFileSync('ran', ''));`,
  });
  expectExit(await project.multibound(['lint']), 0, `Warning: ${WARNING}`, 'No problems in 1 drawing');
  const { problems, warnings } = JSON.parse((await project.multibound(['lint', '--json'])).stdout);
  expect([problems, warnings, project.has('ran')]).to.deep.equal([[], [WARNING], false]);
});

for (const source of ['throw new Error("no database")', 'process.exit(0)']) {
  it(`lint still passes, and says what it could not check, when a step file does ${source}`, async () => {
    const result = await lintable({ 'features/broken.js': source }).multibound(['lint']);
    expectExit(result, 0, 'The steps could not be loaded', 'No problems in 1 drawing');
  });
}
