// Each race gives rows of: the work, the peer, our samples, the peer's samples, and the goal for our share of its time.
const { join } = require('node:path');
const { findBrowser } = require('../../dist/contexts/clients/chromium/find-browser');
const { configWith, featureWith, linkedProject, ROOT } = require('../../test/helpers/project');
const { servePage } = require('../../test/helpers/servers');
const { PLAYWRIGHT_TEST, playwrightConfig } = require('../lib/playwright');
const { boundingBoxLoop, grid } = require('./grid');
const { interleave, wholeProcess } = require('./timing');

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const MULTIBOUND = join(ROOT, 'dist/cli/main.js');
const CUCUMBER = join(ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js');

const scenarios = (count, steps) =>
  featureWith(Object.fromEntries(Array.from({ length: count }, (_, index) => [`number ${index}`, steps])));
const conforms = ({ table }) => `Then shapes conform to specifications (in file "grid.svg"):\n${table}`;

/** In one Playwright Test, since `toHaveScreenshot` runs nowhere else. Our matcher is the step's own code. */
async function openPage() {
  const { boxes, page, drawing } = grid(50);
  const project = linkedProject({
    'specs-svg/grid.svg': drawing,
    'playwright.config.js': await playwrightConfig({ timeout: 0, updateSnapshots: 'changed' }),
    'race.spec.js': `const { test } = require('@playwright/test');
      const { expect } = require('multibound/playwright');
      const { interleave } = require(${JSON.stringify(require.resolve('./timing'))});
      const timed = (work) => async () => { const start = performance.now(); await work(); return { ms: performance.now() - start }; };
      test('race', async ({ page }) => {
        await page.goto('${(await servePage(page)).url}');
        const samples = await interleave(${ROUNDS * 6},
          timed(() => expect(page).toConformTo('grid.svg')),
          timed(() => (${boundingBoxLoop})(page, ${JSON.stringify(boxes)})),
          timed(() => expect(page).toHaveScreenshot('grid.png')));
        require('fs').writeFileSync('samples.json', JSON.stringify(samples));
      });`,
  });
  await wholeProcess(project, PLAYWRIGHT_TEST)();
  const [ours, loop, screenshot] = project.json('samples.json');
  const work = 'One step, 50 artifacts, page open';
  return [
    [work, '`boundingBox()` loop', ours, loop, 1 / 10],
    [work, '`toHaveScreenshot`', ours, screenshot, 1 / 5],
  ];
}

async function checkOf(count) {
  const { boxes, page, drawing } = grid(count);
  const { url } = await servePage(page);
  const project = linkedProject({
    'grid.svg': drawing,
    'loop.js': `(async () => {
      const browser = await require(${JSON.stringify(require.resolve('playwright-core'))}).chromium.launch({ executablePath: ${JSON.stringify(await findBrowser())} });
      const page = await browser.newPage();
      await page.goto('${url}');
      await (${boundingBoxLoop})(page, ${JSON.stringify(boxes)});
      await browser.close();
    })();`,
  });
  return {
    ours: wholeProcess(project, [MULTIBOUND, 'check', 'grid.svg', '--url', url]),
    peer: wholeProcess(project, ['loop.js']),
  };
}

async function checkUrl() {
  const { ours, peer } = await checkOf(1000);
  return [
    ['`check --url`, 1,000 artifacts', 'a script with that loop', ...(await interleave(ROUNDS, ours, peer)), 1 / 6],
  ];
}

async function browserScenarios() {
  const layout = grid(20);
  const { url } = await servePage(layout.page);
  const project = linkedProject({
    'specs-svg/grid.svg': layout.drawing,
    'multibound.config.js': configWith(
      `browser: { server: mb.deployedServer({ url: '${url}' }), client: mb.chromiumClient() }`,
    ),
    'features/grid.feature': scenarios(30, `Given the page "/" is open\n${conforms(layout)}`),
    'playwright.config.js': await playwrightConfig(),
    'grid.spec.js': `const { test } = require('@playwright/test');
      for (let index = 0; index < 30; index++) test('number ' + index, async ({ page }) => {
        await page.goto('${url}');
        await (${boundingBoxLoop})(page, ${JSON.stringify(layout.boxes)});
      });`,
  });
  const rows = [];
  for (const workers of [1, 2]) {
    const ours = wholeProcess(project, [CUCUMBER, ...(workers > 1 ? ['--parallel', String(workers)] : [])]);
    const peer = wholeProcess(project, [...PLAYWRIGHT_TEST, `--workers=${workers}`]);
    rows.push([
      `30 browser scenarios of 20 artifacts, ${workers} at a time`,
      'Playwright Test',
      ...(await interleave(ROUNDS, ours, peer)),
      0.7,
    ]);
  }
  return rows;
}

function unitRunOf(count) {
  const layout = grid(4);
  const shared = {
    'tsconfig.json': {
      compilerOptions: { module: 'node16', target: 'es2022', rootDir: '.' },
      'ts-node': { transpileOnly: true },
    },
    'features/grid.feature': scenarios(
      count,
      `Given the viewport is 1280 by 720\nWhen "box 1" is tapped\n${conforms(layout)}`,
    ),
  };
  const ours = linkedProject({
    ...shared,
    'specs-svg/grid.svg': layout.drawing,
    'multibound.config.ts': `import { defineConfig, inMemoryClient } from 'multibound';
      const shapes = ${JSON.stringify(Object.fromEntries(layout.boxes.map(({ name, ...box }) => [name, box])))};
      export default defineConfig({ targets: { unit: { client: inMemoryClient((_, viewport) => ({ snapshot: () => ({ viewport, shapes }), tap() {} })) } } });`,
  });
  const peer = linkedProject({
    ...shared,
    'cucumber.js':
      "module.exports = { default: { requireModule: ['ts-node/register'], require: ['features/steps.ts'] } };",
    'features/steps.ts': `import { defineStep } from '@cucumber/cucumber';
      defineStep('the viewport is {int} by {int}', (width: number, height: number) => {});
      defineStep('{string} is tapped', (name: string) => {});
      defineStep(/^shapes conform to specifications \\(in file "(.*)"\\):$/, (file: string, table: unknown) => {});`,
  });
  return { ours: wholeProcess(ours, [CUCUMBER]), peer: wholeProcess(peer, [CUCUMBER]) };
}

async function unitScenarios() {
  const { ours, peer } = unitRunOf(1000);
  return [
    ['1,000 `unit` scenarios', 'Cucumber and ts-node, empty steps', ...(await interleave(ROUNDS, ours, peer)), 1.3],
  ];
}

/** The first read in a fresh process, since a drawing is only ever read once. Loading the modules is not timed. */
function readingOf(drawing) {
  const timed = (load, work) =>
    `${load}; const start = performance.now(); ${work}; console.log(performance.now() - start);`;
  const project = linkedProject({
    'a.svg': drawing,
    'ours.js': timed(
      `const { readDrawing } = require(${JSON.stringify(join(ROOT, 'dist/specs/drawing/read-drawing'))})`,
      "readDrawing('a.svg')",
    ),
    'from-text.js': timed(
      `const { parseDrawing } = require(${JSON.stringify(join(ROOT, 'dist/specs/drawing/read-drawing'))}); const text = require('fs').readFileSync('a.svg', 'utf8')`,
      "parseDrawing(text, 'a.svg')",
    ),
    'peer.js': timed(
      `const { XMLParser } = require(${JSON.stringify(require.resolve('fast-xml-parser'))}); const text = require('fs').readFileSync('a.svg', 'utf8')`,
      'new XMLParser({ ignoreAttributes: false, preserveOrder: true }).parse(text)',
    ),
  });
  const own = (file) => () =>
    wholeProcess(project, [file])().then((sample) => ({ ...sample, ms: Number(sample.stdout) }));
  return { ours: own('ours.js'), fromText: own('from-text.js'), peer: own('peer.js') };
}

async function reading() {
  const picture = `<image href="data:image/png;base64,${Buffer.alloc((5 * 2 ** 20 * 3) / 4, 'picture').toString('base64')}"/></svg>`;
  const drawings = {
    'Reading 5,000 rules': grid(2500).drawing,
    'Reading a 5 MB picture': grid(10).drawing.replace('</svg>', picture),
  };
  const rows = [];
  for (const [work, drawing] of Object.entries(drawings)) {
    const { ours, fromText, peer } = readingOf(drawing);
    const [file, text, parse] = await interleave(ROUNDS, ours, fromText, peer);
    rows.push([`${work}, from its file`, '`XMLParser.parse`', file, parse, 5]);
    rows.push([`${work}, from its text`, '`XMLParser.parse`', text, parse, 5]);
  }
  return rows;
}

async function scaling() {
  const pairs = {
    'Reading 50,000 rules': ['5,000', readingOf(grid(25_000).drawing), readingOf(grid(2500).drawing)],
    '`check --url`, 5,000 artifacts': ['500', await checkOf(5000), await checkOf(500)],
    '5,000 `unit` scenarios': ['500', unitRunOf(5000), unitRunOf(500)],
  };
  const rows = [];
  for (const [work, [tenth, large, small]] of Object.entries(pairs)) {
    rows.push([work, `our own ${tenth}`, ...(await interleave(ROUNDS, large.ours, small.ours)), 12]);
  }
  return rows;
}

module.exports = { openPage, checkUrl, browserScenarios, unitScenarios, reading, scaling };
