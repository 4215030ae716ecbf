const { it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../helpers/project');
const { recordingOf } = require('../helpers/screens');

/** Shows the boxes in screen.json, and paints them with two pixels for each unit. */
const targetNamed = (name) => `${name}: { server: mb.directServer(() => ({})), client: mb.inMemoryClient(() => {
  const screens = JSON.parse(require('node:fs').readFileSync('screens.json', 'utf8'));
  const { boxes, isBlind } = screens.${name} ?? screens.all;
  const { PNG } = require(${JSON.stringify(require.resolve('pngjs'))});
  function screenshot() {
    const png = new PNG({ width: 800, height: 600 });
    png.data.fill(255);
    for (const [x, y, width, height, colour] of Object.values(boxes))
      for (let row = 2 * y; row < 2 * (y + height); row++)
        png.data.fill(colour + 'ff', 4 * (row * 800 + 2 * x), 4 * (row * 800 + 2 * (x + width)), 'hex');
    return PNG.sync.write(png);
  }
  const shapes = Object.fromEntries(Object.entries(boxes).map(([name, [x, y, width, height]]) => [name, { x, y, width, height }]));
  return { snapshot: () => ({ viewport: { width: 400, height: 300 }, shapes }), ...(!isBlind && { screenshot }) };
}) }`;

const showing = (colour, y = 20) => ({
  boxes: { panel: [10, y - 10, 200, 100, 'eeeeee'], logo: [20, y, 60, 40, colour] },
});

const projectWith = (scenarios, screens, targets = ['one'], files = {}) =>
  linkedProject({
    'multibound.config.js': configWith(
      targets.map(targetNamed).join(),
      'viewport: { width: 400, height: 300 }, timeout: 100',
    ),
    'features/a.feature': featureWith(scenarios),
    'screens.json': screens,
    ...files,
  });

const LOOK = 'Then shapes look as in "Page.svg"';

it('records a look, fails when it changes, and takes the new one with its new place', async () => {
  const scenarios = {
    all: LOOK,
    logo: 'Then "logo" looks as in "Page.svg"',
    panel: 'Then "panel" looks as in "Page.svg"',
    others: `${LOOK} except for "logo"`,
  };
  const project = projectWith(scenarios, { all: showing('1d4ed8') });
  expectExit(await project.multibound(['run', '--update']), 0, 'Recorded specs-svg/Page.svg');
  project.write({ 'screens.json': { all: showing('dc2626', 150) } });
  expectExit(await project.multibound(['run']), 1, 'its background was #1d4ed8, and is #dc2626', '2 failed');
  expectExit(await project.multibound(['run', '--update']), 0, 'a new look, and 4 of 4 rules moved');
  expectExit(await project.multibound(['run']), 0);

  project.write({ 'screens.json': { all: { ...showing('dc2626'), isBlind: true } } });
  expectExit(await project.multibound(['run']), 2, 'gives no picture');
});

it('refuses a new look that another target would fail on', async () => {
  const project = projectWith({ all: LOOK }, { all: showing('1d4ed8') }, ['one', 'two']);
  expectExit(await project.multibound(['run', '--update']), 0);
  const recorded = project.read('specs-svg/Page.svg');
  project.write({ 'screens.json': { all: showing('1d4ed8'), two: showing('dc2626') } });
  expectExit(await project.multibound(['run', '--update']), 1, 'need different pictures');
  expect(project.read('specs-svg/Page.svg')).to.equal(recorded);
});

it('is undecided on a drawing with no picture, and lint says so', async () => {
  const files = { 'specs-svg/Page.svg': recordingOf({ logo: [20, 20, 60, 40] }) };
  const scenarios = { all: LOOK, typo: 'Then "lgo" looks as in "Page.svg"' };
  const project = projectWith(scenarios, { all: showing('1d4ed8') }, ['one'], files);
  expectExit(await project.multibound(['run']), 2, 'has no recorded picture');
  expectExit(await project.multibound(['lint']), 1, 'has no recorded picture', 'has no artifact "lgo"');
});

it("yields to a suite's own steps of the same words", async () => {
  const steps = `const assert = require('node:assert');
    const { Then } = require('@cucumber/cucumber');
    Then('shapes look as in {string}', (file) => assert.equal(file, 'Page.svg'));
    Then('{string} looks as in {string}', (name, file) => assert.equal(name, 'logo'));`;
  const scenarios = { all: LOOK, logo: 'Then "logo" looks as in "Page.svg"' };
  const project = projectWith(scenarios, { all: showing('1d4ed8') }, ['one'], { 'features/steps.js': steps });
  expectExit(await project.multibound(['run']), 0, '2 passed');
});
