// Runs inside Playwright Test, since `toHaveScreenshot` runs nowhere else.
const { appendFileSync } = require('node:fs');
const { test } = require('@playwright/test');
const { expect } = require('../../dist/entries/playwright');
const { changesFor } = require('./changes');

const MARGIN = 8;

const alarms = (check) =>
  check.then(
    () => false,
    () => true,
  );

async function boundingBoxes(page, names) {
  const boxes = [];
  for (const name of names) boxes.push(await page.getByTestId(name).boundingBox());
  return boxes.map((box) => box && [box.x, box.y, box.x + box.width, box.y + box.height]);
}

function trial(name, url, seed) {
  test(name, async ({ browser }) => {
    const open = async (deviceScaleFactor) => {
      const page = await browser.newPage({ deviceScaleFactor });
      await page.goto(url);
      return page;
    };
    const usual = await open(1);
    const names = await usual.locator('[data-testid]').evaluateAll((all) => all.map(({ dataset }) => dataset.testid));
    const before = await boundingBoxes(usual, names);
    await usual.screenshot({ path: test.info().snapshotPath(`${name}.png`), animations: 'disabled', scale: 'css' });

    async function judge(page) {
      const after = await boundingBoxes(page, names);
      return {
        ours: await alarms(expect(page).toConformTo(`${name}.svg`, { timeout: 500 })),
        screenshot: await alarms(expect(page).toHaveScreenshot(`${name}.png`)),
        loop: after.some(
          (edges, index) => !edges || edges.some((edge, side) => Math.abs(edge - before[index][side]) > MARGIN),
        ),
      };
    }
    expect(await judge(usual), 'the unchanged page').toEqual({ ours: false, screenshot: false, loop: false });

    for (const { kind, isFault, apply, artifact, a, b, pixelRatio } of changesFor(names, seed)) {
      const page = pixelRatio === 1 ? usual : await open(pixelRatio);
      await page.reload();
      await page.evaluate(`void (${apply})(document.querySelector('[data-testid="${artifact}"]'), ${a}, ${b})`);
      appendFileSync(
        'outcomes.ndjson',
        `${JSON.stringify({ page: name, artifact, kind, isFault, ...(await judge(page)) })}\n`,
      );
    }
  });
}

module.exports = { trial };
