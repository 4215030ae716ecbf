// Measures one site as it is and after each change. Judging comes later, and needs no browser.
const { playwrightDriver } = require('../../dist/contexts/clients/chromium/playwright-driver');
const { pageClient } = require('../../dist/page/page-client');
const { addTestIds, FAULTS, HARMLESS, prepare } = require('./changes');

const VIEWPORT = { width: 1280, height: 720 };
const TRIES_OF_EACH_FAULT = 3;
const STYLE_ONLY = ['wider letters'];

/** The same order for the same seed. */
function shuffled(items, seed) {
  let state = seed * 7919 + 1;
  const random = () => (state = (state * 48271) % 2147483647);
  const keyed = items.map((item) => ({ item, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** Runs in the page. Finds the element that each measured shape belongs to. */
function keepElements({ shapes, selector }) {
  const keyOf = (tag, ...numbers) => [tag, ...numbers.map(Math.round)].join();
  const byPlace = new Map();
  for (const element of document.querySelectorAll(selector)) {
    const { left, bottom, width, height } = element.getBoundingClientRect();
    byPlace.set(keyOf(element.localName, left, bottom, width, height), element);
  }
  window.drawn = shapes.flatMap(
    ({ description, shape: { origin, right, up } }) =>
      byPlace.get(keyOf(/^[\w-]+/.exec(description)[0], origin.x, origin.y, right.x, -up.y)) ?? [],
  );
  return window.drawn.length;
}

async function measureSite(browser, url, hasTestIds, seed) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  const driver = playwrightDriver(() => page);
  const client = pageClient(driver, { artifacts: {}, timeout: 60_000 }, {}, true);
  async function load() {
    await page.goto(url, { timeout: 120_000 });
    await page.evaluate(() => document.fonts.ready.then(() => undefined));
    if (hasTestIds) await page.evaluate(addTestIds, seed);
    await page.evaluate(prepare);
  }
  try {
    await load();
    const names = hasTestIds ? [...new Set((await client.measure([])).layout.names)] : await client.inventNames();
    async function look() {
      const { layout } = await client.measure(names, undefined, { details: ['flow'] });
      const found = names.flatMap((name) => layout.candidates(name).map((candidate) => [name, candidate]));
      return { viewport: layout.viewport, found };
    }
    const unchanged = await look();
    const seen = unchanged.found.map(([, each]) => each).filter(({ state }) => state === 'seen');
    const selector = hasTestIds ? '[data-testid]' : 'body *';
    const indexes = [...Array(await page.evaluate(keepElements, { shapes: seen, selector })).keys()];

    const trials = [];
    for (const [kind, fault] of Object.entries(FAULTS)) {
      const tries = fault.length === 0 ? 1 : TRIES_OF_EACH_FAULT;
      for (let attempt = 0; attempt < tries && indexes.length > 0; attempt++) {
        const order = JSON.stringify(shuffled(indexes, seed * 1000 + trials.length + attempt));
        const isMade = await page.evaluate(`(${fault})(${order}.map((index) => window.drawn[index]), ${attempt})`);
        if (isMade) trials.push({ kind, attempt, isFault: true, layout: await look() });
        await page.evaluate('undoStyles()');
      }
    }
    for (const [kind, change] of Object.entries(HARMLESS)) {
      const isResize = typeof change !== 'function';
      await (isResize ? page.setViewportSize(change) : page.evaluate(change));
      trials.push({ kind, isFault: false, layout: await look() });
      if (isResize) await page.setViewportSize(VIEWPORT);
      else await (STYLE_ONLY.includes(kind) ? page.evaluate('undoStyles()') : load());
    }
    return { names, unchanged, trials };
  } finally {
    await page.close();
  }
}

module.exports = { measureSite, VIEWPORT };
