const { findBrowser } = require('../../dist/contexts/clients/chromium/find-browser');

/** The peer drives the same browser as we do. */
async function playwrightConfig(more = {}, args = []) {
  const use = { launchOptions: { executablePath: await findBrowser(), args } };
  return `module.exports = ${JSON.stringify({ use, reporter: 'dot', fullyParallel: true, ...more })};`;
}

const PLAYWRIGHT_TEST = [require.resolve('@playwright/test/cli'), 'test'];

module.exports = { PLAYWRIGHT_TEST, playwrightConfig };
