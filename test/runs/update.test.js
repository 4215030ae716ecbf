const fs = require('node:fs');
const { it } = require('node:test');
const { gunzipSync, gzipSync } = require('node:zlib');
const { expect } = require('chai');
const { rect, svg } = require('../helpers/drawings');
const { expectExit } = require('../helpers/expectations');
const { parsed, recordingOf, shifted } = require('../helpers/screens');
const { PAGE, conform, projectShowing } = require('../helpers/updating');

const LOWER = shifted(PAGE, 0, 40);
const TAP = 'When "menu" is tapped';
const drawings = (...names) => Object.fromEntries(names.map((name) => [`specs-svg/${name}.svg`, recordingOf(PAGE)]));

it('records and rewrites drawings for several workers and targets, after which nothing is left to change', async () => {
  const table = (file, ...rows) => `Then shapes conform to specifications (in file "${file}")
    | Layout Artifact | Rule | Within |\n${rows.join('\n')}`;
  const scenarios = {
    home: conform('Home.svg'),
    'home again': table('home.svg', '| menu | menu.outer | |'),
    linked: conform('Link.svg'),
    zipped: conform('Zipped.svgz'),
    arranged: `${TAP}\nThen shapes are arranged as in "Arranged.svg"`,
    missing: `${TAP}\n${conform('new/Tapped.svgz')}`,
    'one part': table('Parts.svg', '| menu | side bar | |'),
    'another part': table('Parts.svg', '| main | content.outer | |'),
    component: table('Card.svg', '| title | | main |'),
  };
  const tapped = { ...PAGE, menu: [560, 80, 200, 300], main: [20, 80, 500, 300] };
  const files = {
    ...drawings('Home', 'Arranged'),
    'shared.svg': recordingOf(PAGE),
    'specs-svg/Zipped.svgz': gzipSync(recordingOf(PAGE)),
  };
  const all = { ...LOWER, title: [280, 140, 100, 30] };
  const project = projectShowing({ all, two: shifted(all, 1, 0), tapped }, scenarios, files, ['one', 'two']);
  fs.symlinkSync('../shared.svg', project.path('specs-svg/Link.svg'));
  fs.chmodSync(project.path('shared.svg'), 0o664);

  const first = await project.multibound(['run', '--update', '--parallel', '2', '--jobs', '2']);
  expectExit(first, 0, 'Updated specs-svg/Home.svg: 6 of 6 rules moved', 'Recorded specs-svg/Parts.svg: 2 artifacts');
  const unzipped = (name) => gunzipSync(fs.readFileSync(project.path(`specs-svg/${name}`))).toString();
  expect([project.read('specs-svg/Home.svg'), project.read('shared.svg'), unzipped('Zipped.svgz')]).to.deep.equal(
    Array(3).fill(recordingOf(LOWER)),
  );
  expect(fs.lstatSync(project.path('specs-svg/Link.svg')).isSymbolicLink()).to.equal(true);
  expect(fs.statSync(project.path('shared.svg')).mode & 0o777).to.equal(0o664);
  expect(project.read('specs-svg/Arranged.svg')).to.equal(recordingOf(tapped));
  expect(unzipped('new/Tapped.svgz')).to.include('<rect id="menu.outer" x="552" y="72"');
  const paths = parsed(project.read('specs-svg/Parts.svg')).rules.map(({ path }) => path);
  expect(paths).to.deep.equal(['side-bar', 'side-bar', 'content', 'content']);
  expect(project.read('specs-svg/Card.svg')).to.include('viewBox="0 0 500 300"').and.include('".outer" x="12" y="12"');

  const { formatVersion, updates } = project.json('reports/results.json');
  expect([formatVersion, updates.length]).to.deep.equal([1, 7]);
  expect(updates[0].changes).to.have.length(6).and.include('menu.inner (line 5): moved 40 px down');
  for (const page of [PAGE, LOWER]) expect(project.read('reports/report.html')).to.include(btoa(recordingOf(page)));

  expectExit(await project.multibound(['run', '--update', '--jobs', '2']), 0, 'No drawing was changed.');
});

it('changes no drawing that it cannot mend for all, and fails the steps that needed it', async () => {
  const own = `require('@cucumber/cucumber').Then('my own step passes', async function () {
    const drawing = this.testContext.drawing('Own.svg');
    const specification = require('multibound').conformsTo(drawing, drawing.select('menu'), { artifact: 'menu' });
    require('chai').expect((await this.testContext.client().screen.check(specification)).passed).to.equal(true);
  });
  require('@cucumber/cucumber').Then('I save it', () => require('node:fs').appendFileSync('specs-svg/Saved.svg', '\\n'));`;
  const sweep = 'at every width from 800 to 801';
  const FAILING = {
    shared: [
      `${TAP}\n${conform('Shared.svg')}`,
      /step 2 of "shared" .* and step 1 of "uses them" .* need different boxes/,
    ],
    swept: [`${TAP}\n${conform('Swept.svg')}`, /holds for step 2 of "uses them" .* checks it in a sweep/],
    'swept arrangement': [`${TAP}\n${conform('Flow.svg')}`, /checks it in a sweep/],
    own: [`${TAP}\n${conform('Own.svg')}`, /in a step that an update cannot repeat/],
    sweep: [`${TAP}\n${conform('Sweep.svg')} ${sweep}`, /cannot mend this, because a sweep/],
    path: [conform('Path.svg'), /Path.svg:2: the rule "menu.outer" cannot be moved: it is a <path>/],
    gone: [`${TAP}\n${conform('Gone.svg')}`, /cannot mend this, because "footer" cannot be seen/],
    avoid: [conform('Avoid.svg'), /cannot mend this, because "menu.avoid" is broken/],
    saved: [`${TAP}\n${conform('Saved.svg')}\nThen I save it`, /the file changed during the run/],
    'two states': [
      `${conform('New.svg')}\n${TAP}\n${conform('New.svg')}`,
      /step 1 of .* and step 3 of .* need different/,
    ],
    unseen: ['Then shape "footer" conforms to layout specification "footer" from "Footer.svg"', /recorded only once/],
  };
  const scenarios = {
    ...Object.fromEntries(Object.entries(FAILING).map(([name, [steps]]) => [name, steps])),
    'uses them': `${conform('Shared.svg')}\n${conform('Swept.svg')} ${sweep}
      Then shapes are arranged as in "Flow.svg" ${sweep}\nThen my own step passes`,
  };
  const files = {
    ...drawings('Shared', 'Swept', 'Flow', 'Own', 'Sweep', 'Saved'),
    'specs-svg/Path.svg': svg('<path id="menu.outer" d="M0 0h9v9H0z"/>'),
    'specs-svg/Gone.svg': recordingOf({ ...PAGE, footer: [0, 500, 800, 60] }),
    'specs-svg/Avoid.svg': svg(rect('menu.avoid', 0, 0, 900, 900) + rect('main.outer', 0, 0, 9, 9)),
  };
  const project = projectShowing({ all: PAGE, tapped: LOWER }, scenarios, { ...files, 'features/steps.js': own });
  expectExit(
    await project.multibound(['run', '--update']),
    1,
    'Failed: 1 passed, 11 failed',
    'Did not update specs-svg/Shared.svg',
  );

  const results = project.json('reports/results.json').targets[0].scenarios;
  for (const [name, [, reason]] of Object.entries(FAILING)) {
    expect(results.find((each) => each.name === name).message, name).to.match(reason);
  }
  expect(results[0].steps.map(({ status }) => status)).to.deep.equal(['passed', 'failed']);
  expect(project.read('reports/junit.xml').match(/<failure/g)).to.have.length(11);
  files['specs-svg/Saved.svg'] += '\n';
  const found = fs.readdirSync(project.path('specs-svg')).map((name) => `specs-svg/${name}`);
  expect(Object.fromEntries(found.map((name) => [name, project.read(name)]))).to.deep.equal(files);
});
