const fs = require('node:fs');
const { it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { recordingOf, shifted } = require('../helpers/screens');
const { PAGE, conform, projectShowing } = require('../helpers/updating');

const LOWER = shifted(PAGE, 0, 40);
const HOME = 'specs-svg/Home.svg';

const STEPS = `const { Before, When } = require('@cucumber/cucumber');
const crash = () => { throw new (require('multibound').EnvironmentError)('The browser crashed'); };
When('the browser crashes', crash);
When('a step of the suite runs', () => {});
When('a step of the suite fails', () => { throw new Error('wrong'); });
Before('@crashes', crash);
Before('@skipped', () => 'skipped');`;

const projectWith = (scenarios, files) =>
  projectShowing(
    { all: LOWER },
    { home: conform('Home.svg'), ...scenarios },
    { [HOME]: recordingOf(PAGE), 'specs-svg/Other.svg': recordingOf(LOWER), 'features/steps.js': STEPS, ...files },
  );

const FAILING_FAST = "module.exports = require('multibound/cucumber').profiles({ failFast: true });";

const BROKEN_OFF = {
  'in a step that may read any drawing': [{ other: 'When the browser crashes' }],
  'in a hook': [{ '@crashes other': conform('home.svg') }],
  'at a failure before the drawing': [{ other: `Then "nothing" is shown\n${conform('Home.svg')}` }],
  "before a step of the suite's own": [{ other: 'Then "nothing" is shown\nWhen a step of the suite runs' }],
  'under failFast': [{ first: 'Then "nothing" is shown', other: conform('Home.svg') }, { 'cucumber.js': FAILING_FAST }],
};
for (const [name, [scenarios, files]] of Object.entries(BROKEN_OFF)) {
  it(`rewrites nothing when a scenario broke off ${name}`, async () => {
    const project = projectWith(scenarios, files);
    const reason = /Did not update specs-svg\/Home.svg: step \d of "other" .* may need the old boxes/;
    expectExit(await project.multibound(['run', '--update']), 1, reason);
    expect(project.read(HOME)).to.equal(recordingOf(PAGE));
  });
}

it('rewrites and records when what broke off cannot need the old boxes', async () => {
  const project = projectWith({
    other: `Then "nothing" is shown\nAnd "menu" is shown\n${conform('Other.svg')}\n${conform('New.svg')}`,
    'fails at its end': 'When a step of the suite fails',
    '@needs:browser elsewhere': conform('Home.svg'),
    new: conform('New.svg'),
  });
  expectExit(await project.multibound(['run', '--update']), 1, `Updated ${HOME}`, 'Recorded specs-svg/New.svg');
});

it('rewrites when a scenario is skipped on purpose', async () => {
  const project = projectWith({ '@skipped left out': conform('Home.svg') });
  expectExit(await project.multibound(['run', '--update']), 0, `Updated ${HOME}`);
});

it('refuses a read-only drawing, as restyle does', async () => {
  const stale = recordingOf(PAGE).replace('<rect id="menu.outer" x="12"', '<rect id="menu.outer" x="2"');
  const project = projectWith({}, { [HOME]: stale });
  fs.chmodSync(project.path(HOME), 0o444);
  expectExit(await project.multibound(['run', '--update']), 1, /Did not update .* read-only/);
  expectExit(await project.multibound(['restyle', HOME]), 2, 'read-only');
  expect(project.read(HOME)).to.equal(stale);
});
