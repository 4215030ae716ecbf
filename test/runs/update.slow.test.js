const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { ROOT, configWith, featureWith, linkedProject } = require('../helpers/project');
const { parsed, recordingOf, shifted } = require('../helpers/screens');
const { placed, servePage } = require('../helpers/servers');
const { PAGE, conform, projectShowing } = require('../helpers/updating');

const LOWER = shifted(PAGE, 0, 40);
const HOME = 'specs-svg/Home.svg';
const homeShowing = (screens, files, targets) =>
  projectShowing(screens, { home: conform('Home.svg') }, { [HOME]: recordingOf(PAGE), ...files }, targets);

const browserAt = (url) =>
  configWith(`browser: { server: mb.deployedServer({ url: '${url}' }), client: mb.chromiumClient() }`, 'timeout: 1000');

it('does in a browser what docs/updating.md says', async () => {
  const doc = readFileSync(join(ROOT, 'docs/updating.md'), 'utf8');
  const blocks = (language) =>
    [...doc.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code);
  const [home, basket] = blocks('gherkin');
  const [failure, updated, recorded] = blocks('text').map((text) =>
    text
      .trim()
      .split('\n')
      .map((line) => line.trim()),
  );
  const update = blocks('sh')[0].trim().split(' ').slice(2);
  const body = `<header data-testid="header" style="height:60px"></header>
    <button data-testid="open-basket" onclick="document.querySelector('dialog').showModal()">Basket</button>
    <main data-testid="products" style="height:640px;background:teal"></main>
    <dialog data-testid="basket"><p data-testid="total">Nothing yet</p></dialog>`;
  const page = await servePage(body);
  const project = linkedProject({
    'multibound.config.js': browserAt(page.url),
    'features/a.feature': home,
    'features/b.feature': basket,
  });
  expectExit(await project.multibound(update), 0, ...recorded, 'only the dialog is drawn');
  const before = project.read(HOME);

  page.body = `<div style="height:40px;background:gold"></div>${body}`;
  expectExit(await project.multibound(['run']), 1, ...failure, /Every broken rule: .*\.txt/);
  expect(project.read(HOME)).to.equal(before);
  expectExit(await project.multibound(update), 0, ...updated);
  const after = project.read(HOME);
  expect(parsed(after).canvas.height).to.equal(parsed(before).canvas.height + 40);
  expect(after.match(/base64,[^"]+/)[0]).not.to.equal(before.match(/base64,[^"]+/)[0]);
  expectExit(await project.multibound(['run']), 0);
  expectExit(await project.multibound(update), 0, 'No drawing was changed.');
  expect(project.read(HOME)).to.equal(after);
});

it('leaves a hidden or covered artifact a failure', async () => {
  const cover = '<div style="position:fixed;left:300px;top:0;width:300px;height:100%;background:black"></div>';
  const page = await servePage(
    placed('hidden', 0, 40, 90, 90, 'visibility:hidden') + placed('covered', 400, 40, 90, 90) + cover,
  );
  const files = Object.fromEntries(
    ['hidden', 'covered'].map((name) => [`specs-svg/${name}.svg`, recordingOf({ [name]: [0, 0, 9, 9] })]),
  );
  const feature = featureWith({ hidden: conform('hidden.svg'), covered: conform('covered.svg') });
  const project = linkedProject({
    'multibound.config.js': browserAt(page.url),
    'features/a.feature': feature,
    ...files,
  });
  expectExit(
    await project.multibound(['run', '--update']),
    1,
    '0 passed, 2 failed',
    '"hidden" cannot be seen',
    '"covered" cannot be seen',
  );
  for (const [name, content] of Object.entries(files)) expect(project.read(name)).to.equal(content);
});

it('is never done by the gate or a plain run, whatever they inherit', async () => {
  const page = await servePage(placed('menu', 20, 300, 200, 300));
  const drawing = recordingOf({ menu: PAGE.menu });
  const feature = featureWith({ moved: conform('Home.svg'), missing: conform('New.svg') });
  const project = linkedProject({
    'multibound.config.js': browserAt(page.url),
    'features/a.feature': feature,
    [HOME]: drawing,
  });
  const inherited = { MULTIBOUND_REPORTING: '{"update":true}' };
  const gate = ['gate', '--url', page.url, '--promote', 'echo > promoted'];
  expectExit(await project.multibound(gate, inherited), 1, '0 passed, 1 failed, 1 undecided', 'not promoted');
  expectExit(await project.multibound(['run'], inherited), 1, '0 passed, 1 failed, 1 undecided');
  expectExit(
    await project.cucumber(['--format', 'summary'], inherited).then((each) => ({ ...each, stderr: '' })),
    1,
    '2 failed',
  );
  expectExit(await project.multibound([...gate, '--update']), 2, "unknown option '--update'");
  expect([project.read(HOME), project.has('specs-svg/New.svg'), project.has('promoted')]).to.deep.equal([
    drawing,
    false,
    false,
  ]);
});

const UNCHANGED = {
  'two targets need different boxes': [
    homeShowing.bind(null, { all: LOWER, two: shifted(PAGE, 0, 90) }, {}, ['one', 'two']),
    /on one and .* on two need different boxes/,
  ],
  'the screen is not at rest': [
    homeShowing.bind(null, { all: LOWER, moving: true }),
    'because the screen is not at rest',
  ],
  'a target dies': [
    homeShowing.bind(
      null,
      { all: LOWER },
      { 'features/z.js': "require('@cucumber/cucumber').AfterAll(() => process.exit(3));" },
    ),
    'the target one had a problem',
  ],
};
for (const [name, [newProject, reason]] of Object.entries(UNCHANGED)) {
  it(`changes nothing when ${name}`, async () => {
    const project = newProject();
    expectExit(await project.multibound(['run', '--update']), 1, reason, '0 passed');
    expect(project.read(HOME)).to.equal(recordingOf(PAGE));
  });
}

it('warns after updating for part of a suite, and refuses shards and watching', async () => {
  const project = homeShowing({ all: LOWER });
  expectExit(await project.multibound(['run', '--update', '--shard', '1/2']), 2, 'cannot go with --shard');
  expectExit(await project.multibound(['run', '--update', '--watch']), 2, 'cannot go with --watch');
  expectExit(await project.multibound(['run', '--update', '--name', 'home']), 0, 'Run the rest too');
});

it('still reports every mistake in a table', async () => {
  const steps = `Then shapes conform to specifications (in file "Home.svg")
    | Layout Artifact | Rule |\n| menu | menus |\n| main | mains |\n| header | header |`;
  const project = projectShowing({ all: LOWER }, { typos: steps }, { [HOME]: recordingOf(PAGE) });
  expectExit(await project.multibound(['run', '--update']), 2, '"menus" selects no rule', '"mains" selects no rule');
  expect(project.read(HOME)).to.equal(recordingOf(PAGE));
});
