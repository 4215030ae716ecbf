const { after } = require('node:test');
const mb = require('../../src');
const { Resources } = require('../../src/support/resources');

/** `npm run test:webkit` and `test:firefox` run the WebDriver suites in those browsers. */
const isWebKit = process.env.TEST_ENGINE === 'webkit';
const isFirefox = process.env.TEST_ENGINE === 'firefox';

const localDriver = isWebKit ? mb.webKitGtk : isFirefox ? mb.geckodriver : mb.chromedriver;
const webDriverKind = (options) => mb.webDriverClient({ driver: localDriver(), ...options });

/** Opens clients, and closes them when the suite that calls this is over. */
function clientOpener() {
  const worker = new Resources();
  after(() => worker.close());
  return async (kind, url, more) => {
    const setup = { worker, patience: 30_000, viewport: { width: 800, height: 600 }, artifacts: {}, ...more };
    const client = await kind.open({ ...setup, server: url && (await mb.deployedServer({ url }).start(setup)) });
    return worker.once(client, async () => client);
  };
}

/** A Playwright page, for what only a browser can tell. */
function pageOpener() {
  const { launch } = require('../../src/contexts/clients/chromium/launch');
  const worker = new Resources();
  after(() => worker.close());
  return async (options) => (await worker.once('browser', () => launch({}))).browser.newPage(options);
}

module.exports = { clientOpener, isFirefox, isWebKit, localDriver, pageOpener, webDriverKind };
