// What can be shown of Appium without a device: the features through its Chromium driver, and its UiAutomator2
// driver taking the capabilities of the `android` target.
const { join } = require('node:path');
const { ensureBrowser, ensureProgram, ensureTool, installAndBuild } = require('../lib/install');
const { chromeCapabilities, runFeatures, withWebDriverServer } = require('./remote');

const WANTS_A_DEVICE = /refused a WebDriver session: .*(ANDROID_HOME|ANDROID_SDK_ROOT|connected Android device)/;

async function tryAndroid(url) {
  const { code, output } = await runFeatures('android', { APPIUM_URL: url }, ['--fail-fast'], 'pipe');
  const refusal = code === 2 && output.split('\n').find((line) => WANTS_A_DEVICE.test(line));
  console.log(
    refusal
      ? `\nUiAutomator2 took the capabilities, and stops for want of an SDK or device:\n${refusal.trim()}`
      : output,
  );
  return refusal ? 0 : code;
}

async function main() {
  installAndBuild();
  await ensureBrowser();
  const chromedriver = ensureProgram('chromedriver', 'chromium-driver');
  const cwd = ensureTool('appium', 'appium@3.9', 'appium-chromium-driver@3', 'appium-uiautomator2-driver@8');
  const command = (port) => [join(cwd, 'node_modules/.bin/appium'), '--address', '127.0.0.1', '--port', String(port)];
  const capabilities = JSON.stringify({
    platformName: 'linux',
    browserName: 'chrome',
    'appium:automationName': 'Chromium',
    'appium:executable': chromedriver,
    'appium:autodownloadEnabled': false,
    ...(await chromeCapabilities()),
  });

  await withWebDriverServer({ title: 'Appium', command, cwd, env: { APPIUM_HOME: cwd } }, async (url) => {
    const { code } = await runFeatures(
      'remote',
      { WEBDRIVER_URL: url, WEBDRIVER_CAPABILITIES: capabilities },
      process.argv.slice(2),
    );
    return code || tryAndroid(url);
  });
}

main();
