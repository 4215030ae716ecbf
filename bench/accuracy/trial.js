// Runs inside Playwright Test, since `toHaveScreenshot` runs nowhere else.
const { appendFileSync } = require('node:fs');
const { test } = require('@playwright/test');
const { expect } = require('../../dist/entries/playwright');
const { changesFor } = require('./changes');

const MARGIN = 8;
const BRIEFLY = { timeout: 300 };

const alarms = (check) =>
  check.then(
    () => false,
    () => true,
  );

/** What a careful Playwright user would script: the edges of each element that is visible and on top at its middle. */
const scriptedEdges = (page) =>
  page.locator('[data-testid]').evaluateAll((elements) =>
    elements.map((element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const isOnTop = element.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2));
      const isVisible = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
      return isVisible && isOnTop && [left, top, right, bottom];
    }),
  );

const hasMoved = (edges, before) => !edges || edges.some((edge, side) => Math.abs(edge - before[side]) > MARGIN);

function trial(name, url, seed) {
  test(name, async ({ page }) => {
    await page.goto(url);
    const names = await page.locator('[data-testid]').evaluateAll((all) => all.map(({ dataset }) => dataset.testid));
    const before = await scriptedEdges(page);
    await page.screenshot({ path: test.info().snapshotPath(`${name}.png`), animations: 'disabled', scale: 'css' });

    const judge = async () => ({
      '`conform`': await alarms(expect(page).toConformTo(`${name}.svg`, BRIEFLY)),
      '`arranged`': await alarms(expect(page).toConformTo(`${name}.svg`, { ...BRIEFLY, arranged: true })),
      '`audit`': await alarms(expect(page).toBeSound(BRIEFLY)),
      '`toHaveScreenshot`': await alarms(expect(page).toHaveScreenshot(`${name}.png`)),
      Script: (await scriptedEdges(page)).some((edges, index) => hasMoved(edges, before[index])),
    });

    expect(Object.values(await judge()), 'the unchanged page').not.toContain(true);
    for (const { group, kind, apply, artifact, a, b } of changesFor(names, seed)) {
      await page.reload();
      await page.evaluate(
        `(async () => void (await (${apply})(document.querySelector('[data-testid="${artifact}"]'), ${a}, ${b})))()`,
      );
      appendFileSync('outcomes.ndjson', `${JSON.stringify({ name, artifact, group, kind, alarms: await judge() })}\n`);
    }
  });
}

module.exports = { trial };
