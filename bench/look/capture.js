// Photographs and measures one site as it is and after each change. Judging comes later, and needs no browser.
const { playwrightDriver } = require('../../dist/contexts/clients/chromium/playwright-driver');
const { edgesAround } = require('../../dist/geometry/edges');
const { pageClient } = require('../../dist/page/page-client');
const { namesBehind } = require('../../dist/scene/list-names');
const { pictureOf } = require('../../dist/screen/record/picture');
const { chooseShapes } = require('../../dist/screen/record/shapes');
const { firstDrawing } = require('../../dist/specs/pictures/first-drawing');
const { addTestIds } = require('../arranged/changes');
const { FAULTS, HARMLESS, prepare } = require('./changes');

const VIEWPORT = { width: 1280, height: 720 };
const TRIES_OF_EACH_FAULT = 2;

async function captureSite(browser, url, hasTestIds, seed) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  const client = pageClient(
    playwrightDriver(() => page),
    { artifacts: {}, timeout: 60_000 },
    {},
    true,
  );
  let state = seed * 7919 + 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  try {
    await page.goto(url, { timeout: 120_000 });
    await page.addStyleTag({
      content: '*, ::before, ::after { transition: none !important; animation: none !important }',
    });
    await page.evaluate(() => document.fonts.ready.then(() => undefined));
    if (hasTestIds) await page.evaluate(addTestIds, seed);
    const names = hasTestIds ? [...new Set((await client.measure([])).layout.names)] : await client.inventNames();
    const { shapes } = chooseShapes((await client.measure(names)).layout, names);
    const picture = async () => pictureOf(client, VIEWPORT, await client.recordingScope());
    const first = await picture();
    const asked = [...new Set([...shapes.keys()].flatMap(namesBehind))];
    const areas = [...shapes.values()].filter(({ isList }) => !isList).map(({ visible }) => edgesAround(visible));
    await page.evaluate(prepare, areas);

    const trials = [];
    async function note(trial) {
      const { layout } = await client.measure([...shapes.keys()], undefined, { details: ['flow', 'contents'] });
      const { png, area } = await picture();
      const candidates = asked.map((name) => [name, layout.candidates(name)]);
      const stored = { viewport: VIEWPORT, names: [], candidates };
      if (!trial.isFault || !png.equals(first.png))
        trials.push({ ...trial, layout: stored, area, png: png.toString('base64') });
      await page.evaluate(() =>
        window.undo
          .splice(0)
          .reverse()
          .forEach((undo) => undo()),
      );
    }
    for (const [kind, fault] of Object.entries(FAULTS)) {
      const made = new Set();
      for (let attempt = 0; attempt < TRIES_OF_EACH_FAULT; attempt++) {
        const what = await page.evaluate(fault, random());
        if (what && made.has(what)) await page.evaluate(() => window.undo.pop()());
        else if (what) await note({ kind, what, isFault: true });
        made.add(what);
      }
    }
    for (const [kind, change] of Object.entries(HARMLESS)) {
      await page.evaluate(change, !hasTestIds);
      await note({ kind, isFault: false });
    }
    return { svg: firstDrawing(shapes, VIEWPORT, 8, first.png, first.area).toString(), trials };
  } finally {
    await page.close();
  }
}

module.exports = { captureSite };
