const { describe, it } = require('node:test');
const { expect } = require('chai');
const { androidClient } = require('../../../src');
const { tapArtifact } = require('../../../src/screen/actions');
const { serveProbe } = require('../../../src/entries/probe-server');
const { cornersOf } = require('../../../src/geometry/parallelogram');
const { adbStandIn, appiumStandIn } = require('../../helpers/appium-stand-in');
const { clientOpener, pageOpener } = require('../../helpers/clients');
const { COUNTER_PAGE, counterProbe } = require('../../helpers/counter');
const { errorOf, expectExit, until } = require('../../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../../helpers/project');
const { serve, servePage } = require('../../helpers/servers');

const [open, openPage] = [clientOpener(), pageOpener()];

const view = (attributes, bounds, content = '') =>
  `<android.widget.Button ${attributes} bounds="${bounds}">${content}</android.widget.Button>`;
const BUY = view(
  'content-desc="Buy &amp; go" resource-id="com.shop:id/buy_now" clickable="true"',
  '[210,273][420,378]',
  view('clickable="true"', '[210,273][420,378]'),
);

async function diagonalOf(client, name) {
  const [topLeft, , bottomRight] = cornersOf((await client.measure([name])).layout.candidates(name)[0].shape);
  return [topLeft.x, topLeft.y, bottomRight.x, bottomRight.y].map((value) => Math.round(value * 100) / 100);
}

async function native(views, options) {
  const device = await appiumStandIn({ views });
  return [device, await open(androidClient({ endpoint: device.endpoint, artifactsIn: 'native', ...options }))];
}

describe('native views', () => {
  it('are found by either id, in density-independent pixels between the system bars', async () => {
    const [device, client] = await native(BUY);
    expect(device.asked)
      .to.include({ platformName: 'Android', 'appium:automationName': 'UiAutomator2' })
      .and.not.have.property('browserName');
    const { viewport } = (await client.measure([])).layout;
    expect([viewport.width, viewport.height].map(Math.round)).to.deep.equal([400, 800]);
    expect(await diagonalOf(client, 'buy now')).to.deep.equal([80, 80, 160, 120]);
    expect(await diagonalOf(client, 'buy & go')).to.deep.equal([80, 80, 160, 120]);
    await client.rotate('landscape');
    expect(await diagonalOf(client, 'buy now')).to.deep.equal([32, 80, 112, 120]);
  });

  it('are tapped by touch, in device pixels', async () => {
    const [device, client] = await native(BUY);
    await tapArtifact(client, 'buy now', 0);
    expect(device.taps[0][0]).to.equal('touch');
    expect(device.taps[0][1]).to.be.closeTo(315, 1);
    expect(device.taps[0][2]).to.be.closeTo(325, 1);
  });

  it('are not tapped when hidden, disabled or covered', async () => {
    const [device, client] = await native('');
    const refusal = async (views) => ((device.views = views), (await errorOf(tapArtifact(client, 'a', 0))).message);
    expect(await refusal(view('content-desc="a" displayed="false"', '[0,70][99,99]'))).to.include('is not displayed');
    expect(await refusal(view('content-desc="a" enabled="false"', '[0,70][99,99]'))).to.include('is disabled');
    expect(
      await refusal(
        view('content-desc="a"', '[0,70][99,99]') + view('content-desc="scrim" clickable="true"', '[0,0][999,999]'),
      ),
    ).to.include('covered by Button "scrim"');
    expect(device.taps).to.deep.equal([]);
  });
});

it("maps a probe's shapes through the view that it covers", async (t) => {
  const calls = adbStandIn();
  const device = await appiumStandIn({ views: view('content-desc="surface"', '[105,273][630,798]') });
  const opening = open(
    androidClient({ endpoint: device.endpoint, artifactsIn: 'native', probePort: 7777, probeView: 'surface' }),
  );
  await until(() => calls()[0]);
  const [, port] = /^-s emulator-5554 forward tcp:(\d+) tcp:7777$/.exec(calls()[0]);
  t.after((await serveProbe(counterProbe({ width: 400, height: 400 }), Number(port))).close);
  const client = await opening;
  expect(await diagonalOf(client, 'add one')).to.deep.equal([140, 90, 190, 110]);
  expect(await client.command('echo', 7)).to.equal(7);
});

it('reaches the local server from Chrome, and undoes that on closing', async () => {
  const calls = adbStandIn();
  const { url, port } = await servePage(COUNTER_PAGE);
  const device = await appiumStandIn({
    page: await openPage({ viewport: { width: 400, height: 700 }, deviceScaleFactor: 2.625 }),
  });
  const client = await open(androidClient({ endpoint: device.endpoint }), url);
  await tapArtifact(client, 'add one', 20_000);
  await client.close();
  expect(device).to.deep.include({ taps: [['touch', 250, 40]], deleted: true });
  expect(calls()).to.deep.equal([
    `-s emulator-5554 reverse tcp:${port} tcp:${port}`,
    `-s emulator-5554 reverse --remove tcp:${port}`,
  ]);
});

it("enters the app's own WebView", async () => {
  const device = await appiumStandIn({ page: await openPage({ viewport: { width: 400, height: 700 } }) });
  await device.page.setContent(COUNTER_PAGE);
  const client = await open(androidClient({ endpoint: device.endpoint, artifactsIn: 'webview' }));
  expect([device.context, await diagonalOf(client, 'add one')]).to.deep.equal(['WEBVIEW_com.shop', [200, 20, 300, 60]]);
});

describe('under Cucumber', () => {
  const projectFor = (endpoint, steps) =>
    linkedProject({
      'multibound.config.js': configWith(
        `android: { client: mb.androidClient({ endpoint: '${endpoint}', artifactsIn: 'native' }) }`,
      ),
      'features/a.feature': featureWith({ one: steps }),
    });

  it('turns the device, and closes the session', async () => {
    const device = await appiumStandIn({ views: BUY });
    expectExit(
      await projectFor(
        device.endpoint,
        'Given device orientation is landscape\nThen "buy now" is at least 80 by 40',
      ).cucumber(),
      0,
    );
    expect(device).to.include({ orientation: 'LANDSCAPE', deleted: true });
  });

  it('with no Appium, exits 2 and says what to start', async () => {
    const gone = await serve(() => {});
    gone.close();
    expectExit(
      await projectFor(gone.url, 'Then "a" is shown').cucumber(),
      2,
      'Nothing answers at',
      'Start Appium',
      'adb devices',
    );
  });
});
