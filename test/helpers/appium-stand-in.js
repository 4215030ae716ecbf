// Answers as Appium's UiAutomator2 driver does, going by that driver's README and source. It is not a device.
const { chmodSync } = require('node:fs');
const { text } = require('node:stream/consumers');
const { XMLBuilder, XMLParser } = require('fast-xml-parser');
const { Project } = require('./project');
const { serve } = require('./servers');

/** 420 dpi, so 2.625 device pixels to one. In landscape the navigation bar is on the left. */
const DISPLAYS = {
  PORTRAIT: { size: '1050x2289', statusBar: [0, 0, 1050, 63], navigationBar: [0, 2163, 1050, 126] },
  LANDSCAPE: { size: '2289x1050', statusBar: [0, 0, 2289, 63], navigationBar: [0, 0, 126, 1050] },
};

const bar = ([x, y, width, height]) => ({ visible: true, x, y, width, height });

const XML = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  processEntities: false,
  maxNestedTags: 1000,
};
const DEFAULT_SETTINGS = { enableMultiWindows: false, snapshotMaxDepth: 70, mapTestTagToResourceId: false };

const windowOf = (owner, views, bounds = '[0,0][9999,9999]') =>
  `<android.widget.FrameLayout package="${owner}" bounds="${bounds}">${views}</android.widget.FrameLayout>`;

/** What the server tells of views that are written with their true bounds. `test-tag` stands for Compose's. */
function reported(nodes, settings, [clipLeft, clipTop, clipRight, clipBottom], depth) {
  if (depth > settings.snapshotMaxDepth) return [];
  return nodes.flatMap(({ ':@': { 'test-tag': testTag, ...attributes }, ...content }) => {
    const [[name, children]] = Object.entries(content);
    const [left, top, right, bottom] = attributes.bounds.match(/-?\d+/g).map(Number);
    const cut = [
      Math.max(left, clipLeft),
      Math.max(top, clipTop),
      Math.min(right, clipRight),
      Math.min(bottom, clipBottom),
    ];
    if (cut[0] >= cut[2] || cut[1] >= cut[3]) return [];
    attributes.bounds = `[${cut[0]},${cut[1]}][${cut[2]},${cut[3]}]`;
    if (testTag && settings.mapTestTagToResourceId) attributes['resource-id'] = testTag;
    const clips = depth === 1 || attributes.scrollable === 'true';
    const clip = clips ? cut : [clipLeft, clipTop, clipRight, clipBottom];
    return { [name]: reported(children, settings, clip, depth + 1), ':@': attributes };
  });
}

/** Windows are listed from the top down. `device.above` are those over the active one, such as a keyboard. */
function pageSource({ views, inFront, above, settings, orientation }) {
  const windows = (settings.enableMultiWindows ? above : '') + windowOf(inFront, views);
  const display = [0, 0, ...DISPLAYS[orientation].size.split('x').map(Number)];
  const body = new XMLBuilder(XML).build(reported(new XMLParser(XML).parse(windows), settings, display, 1));
  return `<?xml version='1.0' encoding='UTF-8' standalone='yes' ?>\n<hierarchy rotation="0">${body}</hierarchy>`;
}

/**
 * `device.page`, a Playwright page, stands for Chrome or the WebView. `device.onLaunch` hears the app start, and
 * `device.onScroll` gets each scroll gesture. `device.input` lists what was typed and pressed.
 */
async function appiumStandIn(device = {}) {
  Object.assign(device, { orientation: 'PORTRAIT', context: 'NATIVE_APP', taps: [], input: [], deleted: false });
  Object.assign(device, { inFront: 'com.launcher', above: '', settings: { ...DEFAULT_SETTINGS } });
  const launch = (how) => {
    device.inFront = 'com.shop';
    device.onLaunch?.(how);
  };
  const routes = {
    'POST /session': ({ capabilities: { alwaysMatch } }) => {
      device.asked = alwaysMatch;
      if (alwaysMatch.browserName) device.context = 'CHROMIUM';
      else if (alwaysMatch['appium:autoLaunch'] !== false) launch('by Appium');
      for (const name of Object.keys(DEFAULT_SETTINGS)) {
        device.settings[name] = alwaysMatch[`appium:settings[${name}]`] ?? device.settings[name];
      }
      return {
        sessionId: 's',
        capabilities: {
          platformName: 'Android',
          automationName: 'UiAutomator2',
          deviceUDID: 'emulator-5554',
          appPackage: 'com.shop',
          appActivity: '.Main',
        },
      };
    },
    'DELETE /session/s': () => void (device.deleted = true),
    'GET /session/s/source': () => pageSource(device),
    'POST /session/s/appium/settings': ({ settings }) => void Object.assign(device.settings, settings),
    'GET /session/s/contexts': () => ['NATIVE_APP', 'WEBVIEW_chrome', 'WEBVIEW_com.shop'],
    'POST /session/s/context': ({ name }) => void (device.context = name),
    'POST /session/s/orientation': ({ orientation }) => void (device.orientation = orientation),
    'POST /session/s/url': async ({ url }) => void (await device.page.goto(url)),
    'POST /session/s/actions': ({ actions: [{ parameters, actions }] }) =>
      void device.taps.push([parameters.pointerType, actions[0].x, actions[0].y]),
    'GET /session/s/element/active': () => ({ 'element-6066-11e4-a52e-4f735466cecf': 'focused' }),
    'POST /session/s/element/focused/clear': () => void device.input.push('clear'),
    'POST /session/s/element/focused/value': ({ text }) => void device.input.push(text),
    'POST /session/s/execute/sync': ({ script, args }) => {
      const { size, statusBar, navigationBar } = DISPLAYS[device.orientation];
      if (script === 'mobile: deviceInfo') return { realDisplaySize: size, displayDensity: 420 };
      if (script === 'mobile: getSystemBars') return { statusBar: bar(statusBar), navigationBar: bar(navigationBar) };
      if (script === 'mobile: startActivity') return launch(args[0]);
      if (script === 'mobile: pressKey') return void device.input.push(args[0]);
      if (script === 'mobile: scrollGesture') return device.onScroll(args[0]);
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

module.exports = { adbStandIn, appiumStandIn, windowOf };
