const { cpSync, readFileSync, rmSync, statSync } = require('node:fs');
const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { gate, gateProject, slot } = require('../helpers/gate');
const { configWith, featureWith, linkedProject } = require('../helpers/project');

const SIZE = 1_800_000;
/** Each screenshot is filled with its scenario's number. */
const CAMERA = `{ name: 'camera', layers: [], capabilities: ['commands'], open: async () => ({
  screenshot: async () => Buffer.alloc(${SIZE}, globalThis.shot), command: async () => {}, close: async () => {} }) }`;
const STEPS = `const { Then } = require('@cucumber/cucumber');
Then('number {int} fails', async function (number) {
  globalThis.shot = number;
  await this.testContext.client().command('open');
  throw new Error('wrong');
});
Then('number {int} attaches', function (number) {
  this.attach(Buffer.alloc(${SIZE}, number), 'image/png');
  throw new Error('wrong');
});`;

function projectWith(count, verb = 'fails') {
  const scenarios = Array.from({ length: count }, (_, index) => [index, `Then number ${index} ${verb}`]);
  return linkedProject({
    'multibound.config.js': configWith(`only: { client: ${CAMERA} }`),
    'features/steps.js': STEPS,
    'features/a.feature': featureWith(Object.fromEntries(scenarios)),
  });
}

/** Each scenario has its own picture, in the reports or beside them, and some are of each kind. */
function expectPictures(project, folder, count) {
  const { scenarios } = project.json(`${folder}/results.json`).targets[0];
  const sources = project.read(`${folder}/report.html`).split('"');
  expect(scenarios).to.have.length(count);
  for (const { name, screenshots } of scenarios) {
    const [{ png, file }] = screenshots;
    const bytes = png ? Buffer.from(png, 'base64') : readFileSync(project.path(`${folder}/${file}`));
    expect(bytes.equals(Buffer.alloc(SIZE, Number(name))), name).to.equal(true);
    expect(sources.includes(png ? `data:image/png;base64,${png}` : `./${file}`), name).to.equal(true);
  }
  expect(scenarios.filter(({ screenshots }) => screenshots[0].png)).to.have.length(5);
  expect(statSync(project.path(`${folder}/report.html`)).size).to.be.below(15e6);
}

describe('pictures', () => {
  it('of many failures fit in a small heap', async () => {
    const project = projectWith(60);
    expectExit(await project.multibound(['run'], { NODE_OPTIONS: '--max-old-space-size=128' }), 1, '60 failed');
    expectPictures(project, 'reports', 60);
  });

  it("that a suite's own steps attach outlast the run", async () => {
    const project = projectWith(7, 'attaches');
    expectExit(await project.multibound(['run']), 1);
    expectPictures(project, 'reports', 7);
  });

  describe('of shards', () => {
    const project = projectWith(14);
    before(async () => {
      for (const index of [1, 2]) {
        await project.multibound(['run', '--shard', `${index}/2`]);
        cpSync(project.path(`reports/shard-${index}-of-2`), project.path(`moved/${index}`), { recursive: true });
        cpSync(project.path(`moved/${index}/results.json`), project.path(`bare/${index}.json`));
      }
      rmSync(project.path('reports'), { recursive: true });
    });

    it("travel in each shard's folder", async () => {
      expectExit(await project.multibound(['merge', 'moved/1', 'moved/2', '--out', 'merged']), 1);
      expectPictures(project, 'merged', 14);
    });

    it('that were left behind are a warning', async () => {
      const result = await project.multibound(['merge', 'bare/1.json', 'bare/2.json', '--out', 'partial']);
      expectExit(result, 1, '14 failed', 'Warning: Some pictures are missing from bare');
      expect(project.read('partial/report.html').includes('its file was not found')).to.equal(true);
    });

    it("are never taken from outside the results' folder", async () => {
      const results = project.json('moved/1/results.json');
      results.targets[0].scenarios[0].screenshots = [{ path: 'a.png', file: '../private.png' }];
      project.write({ 'odd/results.json': { ...results, shard: undefined }, 'private.png': 'private' });
      expectExit(await project.multibound(['merge', 'odd', '--out', 'odd-merged']), 1, 'Some pictures are missing');
      expect(project.json('odd-merged/results.json').targets[0].scenarios[0].screenshots).to.eql([{ path: 'a.png' }]);
    });
  });
});

describe('every report, the verdict and the console', () => {
  const texts = {};
  before(async () => {
    const project = gateProject({
      'features/steps.js': `require('@cucumber/cucumber').Then('the slot works', function () {
        console.log('\\x1b[32mprinted\\x1b[0m');
        this.attach(JSON.stringify({ warning: '\\x1b[33mmind\\x1b[0m the gap' }), 'application/vnd.multibound.note+json');
        require('chai').assert.fail('\\x1b[1;31mred\\x1b[0m \\x1b]8;;http://a.test\\x07link\\x1b]8;;\\x07 a\\0b Zq7-\\x1b[1msecret');
      });`,
    });
    texts.console = (await gate(project, (await slot()).url, ['--header', 'x-key: Zq7-secret'])).output;
    texts.verdict = project.read('verdict.json');
    for (const name of ['junit.xml', 'summary.md', 'report.html', 'results.json']) {
      texts[name] = project.read(`reports/gate/${name}`);
    }
  });

  it('show a message without its control characters', () => {
    for (const [name, text] of Object.entries(texts)) {
      expect(text, name).to.match(/red link a\\+x00b \[hidden\]/);
      expect(text, name).not.to.match(/(?![\n\t])\p{Cc}|\ufffd|\\u001b/u);
    }
  });

  it('show a warning', () => {
    for (const [name, text] of Object.entries(texts)) expect(text, name).to.include('mind the gap');
  });
});
