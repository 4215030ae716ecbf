const { it } = require('node:test');
const { expect } = require('chai');
const { PNG } = require('pngjs');
const { playwrightDriver } = require('../../../src/contexts/clients/chromium/playwright-driver');
const { pageClient } = require('../../../src/page/page-client');
const { pageOpener } = require('../../helpers/clients');
const { cellOf, randomPages, SIDE } = require('./random-pages');

const openPage = pageOpener();
const FIRST_SEED = Number(process.env.PAINT_FIRST_SEED ?? 0);
const SEEDS = Number(process.env.PAINT_SEEDS ?? 24);
/** Of 255. Between the first two, people would disagree about whether it shows. No smoothing accounts for the last. */
const [UNSEEN, PLAIN, STARK] = [2, 24, 200];

const NEAR = [-2, -1, 0, 1, 2];
const NEIGHBOURS = NEAR.flatMap((down) => NEAR.map((across) => 4 * (down * SIDE + across)));

const picture = async (page) => PNG.sync.read(await page.screenshot()).data;

const differenceBetween = (a, at, b, bt) =>
  Math.max(Math.abs(a[at] - b[bt]), Math.abs(a[at + 1] - b[bt + 1]), Math.abs(a[at + 2] - b[bt + 2]));

const isOnAnEdge = (data, at) => NEIGHBOURS.some((step) => differenceBetween(data, at, data, at + step) > UNSEEN);

/** There is no answer if the change is faint, or is only a fringe along the edge of something else. */
function showsIn({ x, y, width, height }, before, after) {
  let isUnclear = false;
  for (let row = y; row < y + height; row++) {
    for (let at = 4 * (row * SIDE + x); at < 4 * (row * SIDE + x + width); at += 4) {
      const change = differenceBetween(before, at, after, at);
      if (change >= STARK || (change >= PLAIN && !isOnAnEdge(after, at))) return true;
      isUnclear ||= change > UNSEEN;
    }
  }
  return isUnclear ? undefined : false;
}

/** By a style sheet that takes the paint away, which is not how the product does it. */
async function answersOfScreenshots(page, artifacts) {
  const before = await picture(page);
  const answers = new Map();
  for (const group of new Set(artifacts.map((each) => each.group))) {
    const sheet = await page.addStyleTag({
      content: `.${group}{background:none!important;color:transparent!important}`,
    });
    const after = await picture(page);
    await sheet.evaluate((element) => element.remove());
    for (const { name, seed } of artifacts.filter((each) => each.group === group))
      answers.set(name, showsIn(cellOf(seed), before, after));
  }
  return answers;
}

it('agrees with screenshots of random scenes about which boxes show and which words can be read', async (test) => {
  const page = await openPage({ viewport: { width: SIDE, height: SIDE } });
  const client = pageClient(
    playwrightDriver(() => page),
    { artifacts: {}, timeout: 60_000 },
    {},
    true,
  );
  const counts = { shown: 0, hidden: 0, unclear: 0, falsePasses: 0, falseFailures: 0 };
  const disagreements = [];
  for (const { artifacts, html } of randomPages(FIRST_SEED, SEEDS)) {
    await page.setContent(html);
    const answers = await answersOfScreenshots(page, artifacts);
    const names = artifacts.map(({ name }) => name);
    const { layout } = await client.measure(names, {}, { details: ['texts'] });
    for (const { name, seed, group } of artifacts) {
      const answer = answers.get(name);
      counts[answer === undefined ? 'unclear' : answer ? 'shown' : 'hidden']++;
      const [{ state, details, reason }] = layout.candidates(name);
      const shows = state === 'seen' && (group !== 'word' || details.texts[0].trim() === 'H');
      if (answer === undefined || answer === shows) continue;
      counts[shows ? 'falsePasses' : 'falseFailures']++;
      const scene = await page.locator(`#scene${seed}`).evaluate((element) => element.outerHTML.replace(/\s+/g, ' '));
      const verdict = reason ?? (shows ? 'shows' : 'has no text');
      disagreements.push(`PAINT_FIRST_SEED=${seed} PAINT_SEEDS=1: it is wrong that "${name}" ${verdict}: ${scene}`);
    }
  }
  test.diagnostic(`${SEEDS} seeds: ${JSON.stringify(counts)}`);
  if (disagreements.length > 0) expect.fail(disagreements.join('\n\n'));
  expect(Math.min(counts.shown, counts.hidden)).to.be.at.least(Math.floor(SEEDS / 10) * 5);
});
