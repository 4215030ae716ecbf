// Runs the manual's samples against a small shop.
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { buildSync } = require('esbuild');
const { expectExit } = require('../helpers/expectations');
const { ROOT, featureWith, linkedProject } = require('../helpers/project');
const { PAGES, samplesIn, samplesOf } = require('./pages');
const { moveTheCart, sampleShop } = require('./sample-shop');

/** These are about another app. Those that have no test of their own are still held to the vocabulary. */
const TESTED_ELSEWHERE =
  /guide|game|godot|acting|signing-in|names|arranged|recording|updating|site-audit|ci-recipes|architecture|CONTRIBUTING/;
const LOCAL_URL = 'http://localhost:3000';

const asFeature = (steps) =>
  /^\s*Scenario:/m.test(steps) ? `Feature: Sample\n${steps}` : featureWith({ Sample: steps });

async function runSteps(shop, steps) {
  shop.write({ 'features/sample.feature': asFeature(steps) });
  return shop.multibound(['run', 'features/sample.feature']);
}

/** `npm start` and `npm test` are run by CI, and `npm install` by the package's own tests. */
function runScript(shop, script) {
  const commands = script
    .replace(/^npm .*/gm, '')
    .replaceAll('npx multibound', `"${process.execPath}" "${ROOT}/dist/cli/main.js"`)
    .replaceAll(LOCAL_URL, shop.url);
  const project = script.includes('multibound init') ? linkedProject({}) : shop;
  const env = { GREEN_URL: shop.url, LIVE_URL: shop.url, RELEASE: '1.0', SLOT_TOKEN: 'a-token' };
  return project.exec('sh', ['-ec', commands], env);
}

/** Runs the config's first target, with a step that it can do. */
async function runConfig(config) {
  const shop = (await sampleShop()).write({ 'multibound.config.js': config });
  const [[name, { client }]] = Object.entries(require(shop.path('multibound.config.js')).targets);
  // With no device, the config can only be loaded.
  if (client.name === 'android') return shop.multibound(['lint', 'specs-svg/Page.svg']);
  shop.write({
    'features/health.js': samplesIn('docs/api.md', 'js')[0],
    'features/sample.feature': asFeature(
      client.capabilities.includes('screen') ? 'Then "logo" is shown' : 'Then the shop is healthy',
    ),
  });
  return shop.multibound(['run', 'features/sample.feature', '--target', name]);
}

function bundle(shop, code) {
  const alias = { 'multibound/probe': `${ROOT}/dist/probe.mjs` };
  const outfile = shop.path('public/game.js');
  buildSync({ stdin: { contents: code, resolveDir: ROOT }, alias, bundle: true, format: 'esm', outfile });
}

/** Gives nothing for a file that a later sample uses. */
async function runSample(shop, { language, code, file }) {
  if (language === 'gherkin') return runSteps(shop, code);
  if (language === 'sh') return runScript(shop, code);
  if (language === 'json') {
    shop.write({ 'snapshot.json': code });
    return shop.multibound(['check', 'specs-svg/Page.svg', '--key', 'cart', '--shapes', 'snapshot.json']);
  }
  if (file === 'multibound.config.js') return runConfig(code);
  expect(file, `the file that this sample is:\n${code}`).to.be.a('string');
  shop.write({ [file]: code.replaceAll(LOCAL_URL, shop.url) });
  if (file === 'cucumber.js') return shop.cucumber(['features/cart.feature']);
  if (file.endsWith('.test.js')) return shop.exec(process.execPath, [file]);
  if (file.endsWith('.spec.js')) {
    const { PLAYWRIGHT_TEST, playwrightConfig } = require('../../bench/lib/playwright');
    shop.write({ 'playwright.config.js': await playwrightConfig() });
    return shop.exec(process.execPath, [...PLAYWRIGHT_TEST, file]);
  }
  if (file.startsWith('src/')) bundle(shop, code);
  return undefined;
}

/** Pixel counts depend on the machine's fonts. */
const withoutCounts = (text) => text.replace(/\d+ px/g, 'N px').trim();

describe("the manual's samples", () => {
  for (const page of PAGES.filter((each) => !TESTED_ELSEWHERE.test(each) && samplesOf(each).length > 0)) {
    it(page, async () => {
      const [shop, samples] = [await sampleShop(), samplesOf(page)];
      for (const [index, sample] of samples.entries()) {
        if (sample.language === 'text') continue;
        const result = await runSample(shop, sample);
        const printed = sample.language === 'sh' && samples[index + 1]?.language === 'text' && samples[index + 1].code;
        if (printed) expect(withoutCounts(result.output)).to.include(withoutCounts(printed));
        else if (result) expect(result.code, `${sample.code}\n${result.output}`).to.equal(0);
      }
    });
  }

  it("the README's failure", async () => {
    const shop = await sampleShop();
    moveTheCart(shop);
    const [[scenario], [failure]] = [samplesIn('README.md', 'gherkin'), samplesIn('README.md', 'text')];
    expectExit(await runSteps(shop, scenario), 1, failure.trim());
  });
});
