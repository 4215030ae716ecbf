// The features through a real Selenium Grid with two slots, on loopback.
const { join } = require('node:path');
const { ensureBrowser, ensureProgram, ensureTool, installAndBuild } = require('../lib/install');
const { chromeCapabilities, runFeatures, withWebDriverServer } = require('./remote');

async function main() {
  installAndBuild();
  await ensureBrowser();
  const java = ensureProgram('java', 'default-jre-headless');
  const chromedriver = ensureProgram('chromedriver', 'chromium-driver');
  const tool = ensureTool('grid', '@nightwatch/selenium-server@4.20');
  const jar = join(tool, 'node_modules/@nightwatch/selenium-server/lib/selenium-server-4.20.0.jar');
  const driver = [
    'display-name=chromium',
    `webdriver-executable=${chromedriver}`,
    'max-sessions=2',
    'stereotype={"browserName":"chrome"}',
  ];
  const command = (port) => [
    ...[java, '-jar', jar, 'standalone', '--host', '127.0.0.1', '--port', String(port)],
    ...[
      '--selenium-manager',
      'false',
      '--detect-drivers',
      'false',
      '--max-sessions',
      '2',
      '--override-max-sessions',
      'true',
    ],
    ...['--driver-configuration', ...driver],
  ];
  const capabilities = JSON.stringify({ browserName: 'chrome', ...(await chromeCapabilities()) });

  await withWebDriverServer({ title: 'Selenium Grid', command }, async (url) => {
    const env = { WEBDRIVER_URL: url, WEBDRIVER_CAPABILITIES: capabilities };
    return (await runFeatures('remote', env, ['--parallel', '2', ...process.argv.slice(2)])).code;
  });
}

main();
