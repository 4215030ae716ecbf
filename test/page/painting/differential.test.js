const { it } = require('node:test');
const { expect } = require('chai');
const { PNG } = require('pngjs');
const { playwrightDriver } = require('../../../src/contexts/clients/chromium/playwright-driver');
const { pageClient } = require('../../../src/page/page-client');
const { pageOpener } = require('../../helpers/clients');
const { CELL, COLUMNS, randomPage, SIDE } = require('./random-pages');

const openPage = pageOpener();
const FIRST_SEED = Number(process.env.PAINT_FIRST_SEED ?? 1);
const SEEDS = Number(process.env.PAINT_SEEDS ?? 1);
/** Of 255. Between these, people would disagree about whether it shows. */
const [UNSEEN, PLAIN] = [2, 24];

const picture = async (page) => PNG.sync.read(await page.screenshot()).data;

function largestChangeIn(cell, before, after) {
  let largest = 0;
  for (let row = 0; row < CELL; row++) {
    const start = 4 * ((Math.floor(cell / COLUMNS) * CELL + row) * SIDE + (cell % COLUMNS) * CELL);
    for (let at = start; at < start + 4 * CELL; at++) largest = Math.max(largest, Math.abs(before[at] - after[at]));
  }
  return largest;
}

/** By a style sheet that takes the paint away, which is not how the product does it. */
async function changesWithout(page, artifacts) {
  const before = await picture(page);
  const changes = new Map();
  for (const group of new Set(artifacts.map((each) => each.group))) {
    const sheet = await page.addStyleTag({
      content: `.${group}{background:none!important;color:transparent!important}`,
    });
    const after = await picture(page);
    await sheet.evaluate((element) => element.remove());
    for (const { name, cell } of artifacts.filter((each) => each.group === group))
      changes.set(name, largestChangeIn(cell, before, after));
  }
  return changes;
}

it('agrees with screenshots of random pages about which boxes show and which words can be read', async (test) => {
  const page = await openPage({ viewport: { width: SIDE, height: SIDE } });
  const client = pageClient(
    playwrightDriver(() => page),
    { artifacts: {}, timeout: 60_000 },
    {},
    true,
  );
  const counts = { shown: 0, hidden: 0 };
  const disagreements = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
    const { artifacts, html } = randomPage(seed);
    await page.setContent(html);
    const changes = await changesWithout(page, artifacts);
    const names = artifacts.map(({ name }) => name);
    const { layout } = await client.measure(names, {}, { details: ['texts'] });
    for (const { name, cell, group } of artifacts) {
      const change = changes.get(name);
      if (change > UNSEEN && change < PLAIN) continue;
      const [{ state, details, reason }] = layout.candidates(name);
      const shows = state === 'seen' && (group !== 'word' || details.texts[0].trim() === 'HH');
      counts[shows ? 'shown' : 'hidden']++;
      if (shows === change >= PLAIN) continue;
      const scene = await page.locator(`#cell${cell}`).evaluate((element) => element.outerHTML.replace(/\s+/g, ' '));
      disagreements.push(
        `Seed ${seed}: "${name}" ${reason ?? (shows ? 'shows' : 'has no text')}, and changes pixels by ${change}: ${scene}`,
      );
    }
  }
  test.diagnostic(`${SEEDS} pages: ${counts.shown} shown, ${counts.hidden} hidden, ${disagreements.length} disagree`);
  expect(disagreements.join('\n\n')).to.equal('');
  expect(Math.min(counts.shown, counts.hidden)).to.be.above(30 * SEEDS);
});
