// Makes the manual's pictures, by running the README's sample and the guide's app.
const { copyFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { guideFiles, samplesIn } = require('../test/docs/pages');
const { moveTheCart, sampleShop } = require('../test/docs/sample-shop');
const { ROOT, linkedProject } = require('../test/helpers/project');
const { buildIfStale } = require('./lib/install');

const image = (name) => join(ROOT, 'docs/images', name);

async function drawingAndFailure() {
  const shop = await sampleShop();
  moveTheCart(shop);
  shop.write({ 'features/cart.feature': `Feature: Cart\n${samplesIn('README.md', 'gherkin')[0]}` });
  console.log((await shop.multibound(['run'])).output);
  const failures = shop.path('reports/failures/browser');
  const failure = readdirSync(failures).find((name) => name.endsWith('.svg'));
  copyFileSync(shop.path('specs-svg/Header.svg'), image('drawing.svg'));
  copyFileSync(join(failures, failure), image('failure.svg'));
}

async function matrix() {
  const files = guideFiles();
  const list = files['public/list.html'].replace('<button ', '<button type="button" ');
  const project = linkedProject({ ...files, 'public/list.html': list });
  await project.multibound(['run']);

  const launched = await require('../dist/contexts/clients/chromium/launch').launch({});
  const page = await launched.browser.newPage({ viewport: { width: 900, height: 600 } });
  await page.goto(pathToFileURL(project.path('reports/report.html')).href);
  const { y, height } = await page.locator('table').first().boundingBox();
  await page.screenshot({ path: image('matrix.png'), clip: { x: 0, y: 0, width: 900, height: y + height + 16 } });
  await launched.close();
}

buildIfStale();
drawingAndFailure().then(matrix);
