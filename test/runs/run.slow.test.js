const { before, describe, it } = require('node:test');
const { pathToFileURL } = require('node:url');
const { expect } = require('chai');
const { XMLParser, XMLValidator } = require('fast-xml-parser');
const { pageOpener } = require('../helpers/clients');
const { expectExit, until } = require('../helpers/expectations');
const { configWith } = require('../helpers/project');
const { servePage } = require('../helpers/servers');
const { shop, SHOP_PAGE, shopConfig } = require('../helpers/shop');

const openPage = pageOpener();
const PASSES = 'Then "card" is shown';
const SCRIPT = '<script>alert("x")</script> | *';
const withSteps = (code) => ({
  'features/steps.js': `const { AfterAll, Before, BeforeAll, Then } = require('@cucumber/cucumber');\n${code}`,
});

describe('a run in which the page alone is wrong', () => {
  let project, result;
  before(async () => {
    const { url } = await servePage(`${SHOP_PAGE}<style>[data-testid="buy now"] { translate: 25px }</style>`);
    const scenarios = {
      fine: 'Then "buy now" is inside "card"',
      [SCRIPT]: 'Then shape buy now conforms to layout specification buy from "Shop.svg"',
      '@needs:browser page': 'Given the page "/" is open',
    };
    project = shop(scenarios, { 'multibound.config.js': shopConfig(url) });
    result = await project.multibound(['run', '--slack']);
  });

  it('prints the failure, the layer that it points to, the slack and the matrix', () => {
    expectExit(
      result,
      1,
      'its right edge must move 15 px left',
      'Failure drawing: reports/failures/browser/script-alert-x-script.svg',
    );
    expectExit(
      result,
      1,
      /Fails on browser but passes on memory, which points to .*the page in a browser/,
      /tightest first:\n +5 px {2}"buy now" in buy.inner/,
    );
    expectExit(
      result,
      1,
      /Scenario +memory +browser\nfine +passed +passed\n<script.* passed +failed\npage +not applicable +passed\n/,
    );
  });

  it('writes JSON, JUnit XML and Markdown', () => {
    expect(project.json('reports/results.json')).to.deep.include({ formatVersion: 1, outcome: 'failed' });
    expect(XMLValidator.validate(project.read('reports/junit.xml'))).to.equal(true);
    const { testsuites } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(
      project.read('reports/junit.xml'),
    );
    expect(testsuites).to.include({ tests: '6', failures: '1', errors: '0', skipped: '1' });
    expect(testsuites.testsuite[1].testcase[1]).to.include({ name: SCRIPT }).and.have.property('failure');
    expect(project.read('reports/summary.md')).to.include(
      '| &#60;script&#62;alert("x")&#60;/script&#62; \\| \\* | passed | **failed** |',
    );
  });

  it('writes an HTML report that works offline and by keyboard, and keeps names as text', async () => {
    const page = await openPage({ offline: true });
    const requests = [];
    page.on('request', (request) => requests.push(request.url())).on('dialog', () => requests.push('a script ran'));
    const url = pathToFileURL(project.path('reports/report.html')).href;
    await page.goto(url);
    expect(await page.getByRole('rowheader').nth(2).textContent()).to.include(SCRIPT);
    expect(await page.locator('section:visible').count()).to.equal(0);
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    const opened = page.locator('section:visible');
    expect(await opened.innerText())
      .to.include('Then shape buy now conforms')
      .and.include('must move 15 px left');
    expect(await opened.locator('img').evaluate((image) => image.decode().then(() => image.naturalWidth))).to.be.above(
      1000,
    );
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await until(async () => (await page.locator(':focus').textContent()) === 'failed');
    expect(requests.filter((each) => !each.startsWith('data:'))).to.deep.equal([url]);
  });
});

describe('never a pass', () => {
  const two = { one: PASSES, two: 'Then it misbehaves' };
  const CASES = {
    'a target process that dies': [
      shop(two, withSteps("Then('it misbehaves', () => process.kill(process.pid, 'SIGKILL'))")),
      [],
      'Its process died (SIGKILL)',
    ],
    'a worker that quits quietly': [
      shop(two, withSteps("Then('it misbehaves', () => process.exit(0))")),
      ['--parallel', '2'],
      'It did not run to its end',
    ],
    'a pending step': [shop(two, withSteps("Then('it misbehaves', () => 'pending')")), [], 'The step is pending'],
    ...Object.fromEntries(
      ['BeforeAll', 'Before', 'AfterAll'].map((hook) => [
        `a failed ${hook} hook`,
        [shop({ one: PASSES }, withSteps(`${hook}(() => { throw 'no luck' })`)), [], 'no luck'],
      ]),
    ),
    'steps that do not load': [shop({ one: PASSES }, withSteps('syntax error')), [], 'Unexpected identifier'],
    'a feature that does not parse': [
      shop({ one: PASSES }, { 'features/b.feature': 'Nonsense' }),
      [],
      'features/b.feature:1:',
    ],
    'a scenario with no steps': [shop({ one: PASSES, two: '' }), [], 'It has no steps'],
    'no scenario selected': [shop({ one: PASSES }), ['--tags', '@none'], 'none was selected'],
    'an unknown target': [shop({ one: PASSES }), ['--target', 'memory', 'nope'], 'Unknown target "nope"'],
    'a report that cannot be written': [
      shop({ one: PASSES }, { 'reports/junit.xml/folder': '' }),
      [],
      'reports/junit.xml: cannot be written',
    ],
  };
  for (const [name, [project, args, words]] of Object.entries(CASES)) {
    it(name, async () => expectExit(await project.multibound(['run', ...args]), 2, words));
  }
});

describe('a secret stays out of the reports, given in', () => {
  const CASES = {
    "a deployment's headers":
      "server: mb.deployedServer({ url: 'http://127.0.0.1/', headers: { 'x-key': 'open-sesame' } })",
    "a deployment's URL": "server: mb.deployedServer({ url: 'http://127.0.0.1/?key=open-sesame' })",
    MULTIBOUND_URL: 'server: mb.deployedServer()',
    "a WebDriver endpoint's query": "client: mb.webDriverClient({ endpoint: 'http://127.0.0.1/?token=open-sesame' })",
    "a WebDriver endpoint's escaped password":
      "client: mb.webDriverClient({ endpoint: 'http://me:open%2Dsesame@127.0.0.1/' })",
    "an Appium endpoint's query": "client: mb.androidClient({ endpoint: 'http://127.0.0.1/?token=open-sesame' })",
  };
  for (const [name, kind] of Object.entries(CASES)) {
    it(name, async () => {
      const project = shop(
        { one: 'Then it tells' },
        {
          'multibound.config.js': configWith(`remote: { ${kind} }`),
          ...withSteps("Then('it tells', () => { throw new Error('open-sesame') })"),
        },
      );
      const env = name === 'MULTIBOUND_URL' ? { [name]: 'http://me:open-sesame@127.0.0.1/' } : {};
      const result = await project.multibound(['run', '--target', 'remote'], env);
      expectExit(result, 1, 'Error: [hidden]');
      expect(result.output + project.read('reports/results.json')).not.to.include('open-sesame');
    });
  }
});

it("clears an earlier run's failure drawings", async () => {
  const project = shop({ one: PASSES }, { 'reports/failures/memory/old.svg': '' });
  expectExit(await project.multibound(['run']), 0);
  expect(project.has('reports/failures/memory/old.svg')).to.equal(false);
});

it('ends a sweep at the first width at which the screen does not come to rest', async () => {
  const config = configWith(`memory: { timeout: 0, client: mb.inMemoryClient((_, viewport) => ({
    resize: (size) => (viewport = size),
    snapshot: () => (console.log('look at', viewport.width), { viewport, shapes: {}, moving: true }),
  })) }`);
  const project = shop(
    { one: 'Then "a" is not shown at every width from 300 to 400' },
    { 'multibound.config.js': config },
  );
  const result = await project.multibound(['run']);
  expectExit(result, 1, 'did not come to rest', 'look at 300');
  expect(result.output).not.to.include('look at 301');
});

it("joins --tags to the suite's own", async () => {
  const cucumber = "module.exports = require('multibound/cucumber').profiles({ tags: '@a or @b' });";
  const project = shop({ '@a one': PASSES, '@b @c two': PASSES, '@d three': PASSES }, { 'cucumber.js': cucumber });
  expectExit(await project.multibound(['run', '--tags', '@c or @d']), 0, 'memory: two', '1 passed');
});

describe('shards', () => {
  const scenarios = { a: PASSES, '@needs:http b': PASSES, c: 'Then "logo" is inside "card"', d: PASSES, e: PASSES };
  const project = shop(scenarios);
  const folders = [1, 2, 3].map((index) => `reports/shard-${index}-of-3`);
  before(() => Promise.all([1, 2, 3].map((index) => project.multibound(['run', '--shard', `${index}/3`]))));

  it('merge into the same matrix as one run', async () => {
    const whole = shop(scenarios);
    expectExit(await whole.multibound(['run']), 1);
    expectExit(await project.multibound(['merge', ...folders.toReversed()]), 1);
    expect(project.read('reports/summary.md')).to.equal(whole.read('reports/summary.md'));
  });

  it('are refused when one is missing, doubled, or from another run', async () => {
    expectExit(await project.multibound(['merge', folders[0], folders[2]]), 2, 'Missing shard 2/3');
    expectExit(await project.multibound(['merge', ...folders, folders[1]]), 2, 'are both shard 2/3');
    await project.multibound(['run', '--shard', '3/3', '--tags', 'not @x', '--out', 'other']);
    expectExit(await project.multibound(['merge', folders[0], folders[1], 'other']), 2, 'is not from the same run');
    expectExit(await project.multibound(['merge', 'package.json']), 2, 'formatVersion is missing');
  });
});
