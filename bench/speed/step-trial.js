// Runs inside Playwright Test, since `toHaveScreenshot` runs nowhere else. Our matcher is the step's own code.
const { appendFileSync, mkdirSync, writeFileSync } = require('node:fs');
const { test } = require('@playwright/test');
const { playwrightDriver } = require('../../dist/contexts/clients/chromium/playwright-driver');
const { expect } = require('../../dist/entries/playwright');
const { pageClient } = require('../../dist/page/page-client');
const { recordScreen } = require('../../dist/screen/record/record');
const { batchedCheck } = require('./grid');
const { ROUNDS } = require('./projects');
const { interleave } = require('./timing');

/** What `record` names on a page with no test ids, near enough. The peer needs no names, and so has less to do. */
const NAMEABLE = 'header, nav, main, footer, h1, h2, h3, h4, a[href], button, input, select, textarea, img[alt]';

const timed = (work) => async () => {
  const start = performance.now();
  await work();
  return { ms: performance.now() - start };
};

function stepTrial(name, url, index) {
  test(name, async ({ page }) => {
    await page.goto(url);
    const client = pageClient(
      playwrightDriver(() => page),
      { artifacts: {}, timeout: 30_000 },
      {},
      true,
    );
    const { svg, artifacts } = await recordScreen(client, { margin: 8, timeout: 5000 });
    mkdirSync('specs-svg', { recursive: true });
    writeFileSync(`specs-svg/${index}.svg`, svg);
    const withTestIds = page.locator('[data-testid]');
    const elements = (await withTestIds.count()) > 0 ? withTestIds : page.locator(NAMEABLE);
    const [ours, batched, screenshot] = await interleave(
      ROUNDS * 2,
      timed(() => expect(page).toConformTo(`${index}.svg`)),
      timed(() => batchedCheck(elements)),
      timed(() => expect(page).toHaveScreenshot(`${index}.png`)),
    );
    appendFileSync(
      'samples.ndjson',
      `${JSON.stringify({ name, artifacts: artifacts.length, ours, batched, screenshot })}\n`,
    );
  });
}

module.exports = { stepTrial };
