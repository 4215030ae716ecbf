const { it } = require('node:test');
const chai = require('chai');
const { findBrowser } = require('../../src/contexts/clients/chromium/find-browser');
const { multiboundChai } = require('../../src/entries/chai');
const { pageOpener } = require('../helpers/clients');
const { box, rect, svg } = require('../helpers/drawings');
const { errorOf, expectExit } = require('../helpers/expectations');
const { Project, ROOT, linkedProject } = require('../helpers/project');
const { placed } = require('../helpers/servers');

const { expect } = chai.use(multiboundChai);
const openPage = pageOpener();
const DRAWING = svg(rect('logo.outer', 0, 0, 100, 100));
const project = new Project({ 'a.svg': DRAWING });
const [spec, options] = [project.path('a.svg'), { out: project.path('out'), timeout: 0 }];
const snapshotAt = (x) => ({ viewport: { width: 1000, height: 1000 }, shapes: { logo: box(x, 0, 50, 50) } });

it('chai judges a snapshot at once, and attaches the drawing', () => {
  expect(snapshotAt(50)).to.conformTo(spec, options);
  expect(() => expect(snapshotAt(60)).to.conformTo(spec, options))
    .to.throw(chai.AssertionError, 'must move 10 px left')
    .with.property('drawings')
    .of.length(1);
  expect(() => expect(snapshotAt(0)).to.conformTo(spec, { ...options, rules: { icon: 'logo' } })).to.throw(
    '"icon" breaks',
  );
  expect(() => expect(snapshotAt(60)).not.to.conformTo(spec)).to.throw('is refused');
});

it('chai warns of an unknown field, in a snapshot and in a probe', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const snapshot = { ...snapshotAt(0), shapes: {}, nodes: [{ name: 'logo', shape: box(0, 0, 50, 50), visble: false }] };
  for (const subject of [snapshot, { snapshot: () => snapshot }]) {
    warn.mock.resetCalls();
    await expect(subject).to.conformTo(spec, options);
    expect(warn.mock.calls.map((call) => call.arguments).join()).to.include('unknown field "visble"');
  }
});

it('chai can read a drawing as an arrangement', () => {
  const arranged = { ...options, arranged: true };
  expect(snapshotAt(60)).to.conformTo(spec, arranged);
  expect(() => expect({ ...snapshotAt(0), shapes: {} }).to.conformTo(spec, arranged)).to.throw('"logo" breaks');
  expect(() => expect(snapshotAt(0)).to.conformTo(spec, { ...arranged, within: 'page' })).to.throw('whole drawing');
});

it('chai judges a probe and a page', async () => {
  await expect({ snapshot: () => snapshotAt(0) }).to.conformTo(spec, options);
  const page = await openPage({ viewport: { width: 1000, height: 1000 } });
  await page.setContent(placed('logo', 60, 0, 50, 50));
  expect((await errorOf(expect(page).to.conformTo(spec, options))).message).to.include('must move 10 px left');
});

it('chai audits a page, and puts its width back after a sweep', async () => {
  const page = await openPage({ viewport: { width: 1000, height: 1000 } });
  await page.setContent('<body style="margin:0"><button style="width:400px">Buy</button>');
  await expect(page).to.beSound(options);
  const narrow = { ...options, widths: { from: 300, to: 500, step: 100 } };
  expect((await errorOf(expect(page).to.beSound(narrow))).message).to.include('at widths 300 to 397');
  expect(page.viewportSize().width).to.equal(1000);
  expect((await errorOf(expect(snapshotAt(0)).to.beSound())).message).to.include('Only a Playwright page');
});

it('Playwright Test gets a matcher, with the drawing attached', async () => {
  const tests = linkedProject({
    'specs-svg/a.svg': DRAWING,
    'playwright.config.js': `module.exports = { use: { viewport: { width: 1000, height: 1000 }, launchOptions: { executablePath: ${JSON.stringify(await findBrowser())} } } };`,
    'a.spec.js': `const { test } = require('@playwright/test');
      const { expect } = require('multibound/playwright');
      for (const page of ${JSON.stringify([placed('logo', 0, 0, 50, 50), placed('logo', 60, 0, 50, 50)])}) test(page.slice(40, 60), async ({ page: tab }) => {
        await tab.setContent(page);
        await expect(tab).toConformTo('a.svg', { timeout: 100 });
      });`,
  });
  const { stdout } = await tests.exec(process.execPath, [
    require.resolve('@playwright/test/cli'),
    'test',
    '--reporter=json',
  ]);
  const [good, bad] = JSON.parse(stdout).suites[0].specs.map(({ tests: [{ results }] }) => results[0]);
  expect([good.status, bad.status]).to.deep.equal(['passed', 'failed']);
  expect(bad.error.message).to.include('must move 10 px left');
  expect(bad.attachments.map(({ contentType }) => contentType)).to.include('image/svg+xml');
});

it('neither loads Cucumber', async () => {
  const code =
    "['', '/chai', '/playwright'].map((entry) => require('multibound' + entry)); console.log(Object.keys(require.cache).some((file) => file.includes('@cucumber')))";
  expectExit(await new Project({}, ROOT).exec(process.execPath, ['-e', code]), 0, 'false');
});
