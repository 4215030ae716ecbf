// Answers as Appium's UiAutomator2 driver does, going by that driver's README and source. It is not a device.
const { chmodSync } = require('node:fs');
const { text } = require('node:stream/consumers');
const { Project } = require('./project');
const { serve } = require('./servers');

/** 420 dpi, so 2.625 device pixels to one. In landscape the navigation bar is on the left. */
const DISPLAYS = {
  PORTRAIT: { size: '1050x2289', statusBar: [0, 0, 1050, 63], navigationBar: [0, 2163, 1050, 126] },
  LANDSCAPE: { size: '2289x1050', statusBar: [0, 0, 2289, 63], navigationBar: [0, 0, 126, 1050] },
};

const bar = ([x, y, width, height]) => ({ visible: true, x, y, width, height });

/** `device.page`, a Playwright page, stands for Chrome or the WebView. */
async function appiumStandIn(device = {}) {
  Object.assign(device, { orientation: 'PORTRAIT', context: 'NATIVE_APP', taps: [], deleted: false });
  const routes = {
    'POST /session': ({ capabilities: { alwaysMatch } }) => {
      device.asked = alwaysMatch;
      if (alwaysMatch.browserName) device.context = 'CHROMIUM';
      return {
        sessionId: 's',
        capabilities: {
          platformName: 'Android',
          automationName: 'UiAutomator2',
          deviceUDID: 'emulator-5554',
          appPackage: 'com.shop',
        },
      };
    },
    'DELETE /session/s': () => void (device.deleted = true),
    'GET /session/s/source': () =>
      `<?xml version='1.0' encoding='UTF-8' standalone='yes' ?>\n<hierarchy rotation="0">${device.views}</hierarchy>`,
    'GET /session/s/contexts': () => ['NATIVE_APP', 'WEBVIEW_chrome', 'WEBVIEW_com.shop'],
    'POST /session/s/context': ({ name }) => void (device.context = name),
    'POST /session/s/orientation': ({ orientation }) => void (device.orientation = orientation),
    'POST /session/s/url': async ({ url }) => void (await device.page.goto(url)),
    'POST /session/s/actions': ({ actions: [{ parameters, actions }] }) =>
      void device.taps.push([parameters.pointerType, actions[0].x, actions[0].y]),
    'POST /session/s/execute/sync': ({ script }) => {
      const { size, statusBar, navigationBar } = DISPLAYS[device.orientation];
      if (script === 'mobile: deviceInfo') return { realDisplaySize: size, displayDensity: 420 };
      if (script === 'mobile: getSystemBars') return { statusBar: bar(statusBar), navigationBar: bar(navigationBar) };
      if (device.context === 'NATIVE_APP') throw new Error('Method is not implemented');
      return device.page.evaluate(`(() => { ${script} })()`);
    },
  };
  const { url } = await serve(async (request, response) => {
    const body = JSON.parse((await text(request)) || '{}');
    try {
      response.end(JSON.stringify({ value: (await routes[`${request.method} ${request.url}`](body)) ?? null }));
    } catch ({ message }) {
      response.writeHead(500).end(JSON.stringify({ value: { error: 'unknown error', message } }));
    }
  });
  return Object.assign(device, { endpoint: url });
}

/** Points ANDROID_HOME at an `adb` that only notes its arguments. */
function adbStandIn() {
  const sdk = new Project({ 'platform-tools/adb': '#!/bin/sh\necho "$@" >> "$(dirname "$0")/../calls"\n', calls: '' });
  chmodSync(sdk.path('platform-tools/adb'), 0o755);
  process.env.ANDROID_HOME = sdk.folder;
  return () => sdk.read('calls').trim().split('\n');
}

module.exports = { adbStandIn, appiumStandIn };
