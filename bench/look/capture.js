// Photographs and measures one site as it is and after each change. Judging comes later, and needs no browser.
const { getComparator } = require('playwright-core/lib/coreBundle').utils;
const { playwrightDriver } = require('../../dist/contexts/clients/chromium/playwright-driver');
const { edgesAround } = require('../../dist/geometry/edges');
const { pageClient } = require('../../dist/page/page-client');
const { namesBehind } = require('../../dist/scene/list-names');
const { judgeAtRest } = require('../../dist/screen/check-layout');
const { notedPictureOf, pictureOf } = require('../../dist/screen/record/picture');
const { chooseShapes } = require('../../dist/screen/record/shapes');
const { parseDrawing } = require('../../dist/specs/drawing/read-drawing');
const { isBroken } = require('../../dist/specs/judging/specification');
const { looksAs } = require('../../dist/specs/look/looks-as');
const { firstDrawing } = require('../../dist/specs/pictures/first-drawing');
const { addTestIds } = require('../arranged/changes');
const { FAULTS, HARMLESS, prepare } = require('./changes');

const VIEWPORT = { width: 1280, height: 720 };
const TRIES_OF_EACH_FAULT = 2;

async function open(browser, load) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  await load(page);
  // Playwright's own `addStyleTag` fails whenever the page's policy happens to block a font meanwhile.
  const still = '<style>*, ::before, ::after { transition: none !important; animation: none !important }</style>';
  await page.evaluate((style) => document.head.insertAdjacentHTML('beforeend', style), still);
  await page.evaluate(() => document.fonts.ready.then(() => undefined));
  const client = pageClient(
    playwrightDriver(() => page),
    { artifacts: {}, timeout: 60_000 },
    {},
    true,
  );
  return { page, client };
}

const pictureFrom = async (client) => pictureOf(client, VIEWPORT, await client.recordingScope());

/** Both read their stored picture. `toHaveScreenshot` takes at least this one screenshot. */
async function timesOf({ page, client }, svg, recorded) {
  const start = performance.now();
  const specification = looksAs(parseDrawing(svg, 'Page.svg'));
  const { findings } = await judgeAtRest(client, specification, { tolerance: 0.5, timeout: 60_000 }, false);
  const middle = performance.now();
  getComparator('image/png')(await page.screenshot({ fullPage: true }), recorded, {});
  return { look: middle - start, peer: performance.now() - middle, passes: !findings.some(isBroken) };
}

async function stateOf(client, names) {
  const { layout } = await client.measure(names, undefined, { details: ['flow', 'contents'] });
  const { png, area } = await pictureFrom(client);
  const candidates = [...new Set(names.flatMap(namesBehind))].map((name) => [name, layout.candidates(name)]);
  return { layout: { viewport: VIEWPORT, names: [], candidates }, area, png: png.toString('base64') };
}

const undo = (page) =>
  page.evaluate(() => {
    while (window.undo.length > 0) window.undo.pop()();
  });

async function faultyStates({ page, client }, names, seed) {
  let state = seed * 7919 + 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const unchanged = (await pictureFrom(client)).png.toString('base64');
  const trials = [];
  for (const [kind, fault] of Object.entries(FAULTS)) {
    const made = new Set([undefined]);
    for (let attempt = 0; attempt < TRIES_OF_EACH_FAULT; attempt++) {
      const what = await page.evaluate(fault, random());
      if (!made.has(what)) trials.push({ kind, what, isFault: true, ...(await stateOf(client, names)) });
      made.add(what);
      await undo(page);
    }
  }
  return trials.filter(({ png }) => png !== unchanged);
}

/** `otherBrowser` smooths fonts in another way. */
async function captureSite(browser, otherBrowser, load, hasTestIds, seed) {
  const [site, other] = [await open(browser, load), await open(otherBrowser, load)];
  const { page, client } = site;
  try {
    if (hasTestIds) for (const each of [site, other]) await each.page.evaluate(addTestIds, seed);
    const offered = hasTestIds ? [...new Set((await client.measure([])).layout.names)] : await client.inventNames();
    const { shapes } = chooseShapes((await client.measure(offered)).layout, offered);
    const names = [...shapes.keys()];
    const { png, area } = await notedPictureOf(client, VIEWPORT, names, await client.recordingScope());
    const svg = firstDrawing(shapes, VIEWPORT, 8, png, area).toString();
    const times = await timesOf(site, svg, png);

    const areas = [...shapes.values()].filter(({ isList }) => !isList).map(({ visible }) => edgesAround(visible));
    await page.evaluate(prepare, areas);
    const trials = await faultyStates(site, names, seed);
    for (const [kind, change] of Object.entries(HARMLESS)) {
      await page.evaluate(change, !hasTestIds);
      trials.push({ kind, isFault: false, ...(await stateOf(client, names)) });
      await undo(page);
    }
    trials.push({ kind: 'font smoothing', isFault: false, ...(await stateOf(other.client, names)) });
    return { svg, trials, times };
  } finally {
    await page.close();
    await other.page.close();
  }
}

module.exports = { captureSite };
