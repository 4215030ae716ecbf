const { findBrowser } = require('../../dist/contexts/clients/chromium/find-browser');
const { configWith, linkedProject } = require('../../test/helpers/project');
const { servePage } = require('../../test/helpers/servers');
const { PLAYWRIGHT_TEST, playwrightConfig } = require('../lib/playwright');
const { BROWSER_ARGS, serveSites } = require('../lib/sites');
const { ALL_BOXES, batchedCheck, grid } = require('./grid');
const { CUCUMBER, LONG_ROUNDS, MULTIBOUND, ROUNDS, scenarios } = require('./projects');
const { interleave, summarise, wholeProcess } = require('./timing');

async function stepsOn(pages) {
  const trials = pages.map(({ name, url }, index) => `stepTrial(${JSON.stringify(name)}, '${url}', ${index});`);
  const project = linkedProject({
    'playwright.config.js': await playwrightConfig(
      { timeout: 0, workers: 1, updateSnapshots: 'changed' },
      BROWSER_ARGS,
    ),
    'race.spec.js': `const { stepTrial } = require(${JSON.stringify(require.resolve('./step-trial'))});\n${trials.join('\n')}`,
  });
  await wholeProcess(project, PLAYWRIGHT_TEST)();
  return project
    .read('samples.ndjson')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const stepRows = (work, { ours, batched, screenshot }) => [
  [work, 'one `evaluateAll`', ours, batched],
  [work, '`toHaveScreenshot`', ours, screenshot],
];

async function step() {
  const [samples] = await stepsOn([{ name: 'grid', url: (await servePage(grid(50).page)).url }]);
  return stepRows('A step, 50 test ids on a bare page', samples);
}

/** Each site's median is one sample. */
async function sites(folder) {
  if (!folder) return [];
  const served = await serveSites(folder);
  const results = await stepsOn(served.sites).finally(served.close);
  const medians = (key) => results.map((result) => ({ ms: summarise(result[key]).median }));
  for (const { name, artifacts, ...samples } of results) {
    console.log(
      `  ${name}, ${artifacts} artifacts: ${Object.entries(samples)
        .map(([key, each]) => `${key} ${summarise(each).median.toFixed(0)}`)
        .join(', ')}`,
    );
  }
  return stepRows(`A step on ${results.length} real sites, names from roles`, {
    ours: medians('ours'),
    batched: medians('batched'),
    screenshot: medians('screenshot'),
  });
}

const peerScript = async (url, body) => `(async () => {
  const browser = await require(${JSON.stringify(require.resolve('playwright-core'))}).chromium.launch({ executablePath: ${JSON.stringify(await findBrowser())} });
  const page = await browser.newPage();
  await page.goto('${url}');
  ${body}
  await browser.close();
})();`;

const configFor = (url) =>
  configWith(`browser: { server: mb.deployedServer({ url: '${url}' }), client: mb.chromiumClient() }`);

async function check() {
  const { boxes, page, drawing } = grid(1000);
  const { url } = await servePage(page);
  const project = linkedProject({
    'grid.svg': drawing,
    'peer.js': await peerScript(url, `await (${batchedCheck})(${ALL_BOXES}, ${JSON.stringify(boxes)});`),
  });
  const samples = await interleave(
    ROUNDS,
    wholeProcess(project, [MULTIBOUND, 'check', 'grid.svg', '--url', url]),
    wholeProcess(project, ['peer.js']),
  );
  return [['`check --url`, 1,000 artifacts', 'a script with one `evaluateAll`', ...samples]];
}

/** `listener` goes into the page, and `wait` comes before each of the peer's measurements. */
async function sweepOf(listener, wait) {
  const { url } = await servePage(grid(50).page + listener);
  const project = linkedProject({
    'multibound.config.js': configFor(url),
    'features/sweep.feature': scenarios(1, 'Then "box 0" is left of "box 1" at every width from 320 to 1400'),
    'peer.js': await peerScript(
      url,
      `for (let width = 320; width <= 1400; width++) {
        await page.setViewportSize({ width, height: 720 });
        const [a, b] = await page.evaluate(async () => {
          ${wait}
          return [0, 1].map((index) => document.querySelector('[data-testid=box-' + index + ']').getBoundingClientRect().toJSON());
        });
        if (a.right > b.left) throw new Error('At ' + width);
      }`,
    ),
  });
  return interleave(LONG_ROUNDS, wholeProcess(project, [CUCUMBER]), wholeProcess(project, ['peer.js']));
}

async function sweep() {
  return [['A sweep from 320 to 1400', '`setViewportSize` and `evaluate`', ...(await sweepOf('', ''))]];
}

/** A page's resize handlers run only with a frame, so the peer has to wait for one too. */
async function listeningSweep() {
  const samples = await sweepOf('<script>onresize = () => {}</script>', 'await new Promise(requestAnimationFrame);');
  return [['A sweep of a page with a `resize` handler', 'the same, waiting for a frame', ...samples]];
}

/** Links with no test ids, so that their names come from roles. */
async function commandsOn(links) {
  const items = Array.from({ length: links }, (_, index) => `<li><a href="/${index}">Page number ${index}</a></li>`);
  const { url } = await servePage(`<main><ul>${items.join('')}</ul></main>`);
  const project = linkedProject({});
  const command = (...args) => wholeProcess(project, [MULTIBOUND, ...args, '--url', url]);
  return {
    record: command('record', '--out', 'a.svg', '--force'),
    check: command('check', 'a.svg'),
    'check --arranged': command('check', 'a.svg', '--arranged'),
    audit: command('audit'),
  };
}

async function growth() {
  const [large, small] = [await commandsOn(5000), await commandsOn(500)];
  const rows = [];
  for (const name of Object.keys(large)) {
    rows.push([
      `\`${name}\`, 5,000 links`,
      'our own 500',
      ...(await interleave(LONG_ROUNDS, large[name], small[name])),
    ]);
  }
  return rows;
}

module.exports = { step, sites, check, sweep, 'listening-sweep': listeningSweep, growth };
