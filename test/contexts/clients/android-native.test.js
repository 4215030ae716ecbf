const { describe, it } = require('node:test');
const { expect } = require('chai');
const { androidClient } = require('../../../src');
const { tapArtifact } = require('../../../src/screen/actions');
const { isFullyOnScreen, isInside, isShown } = require('../../../src/specs/judging/relations');
const { adbStandIn, appiumStandIn, windowOf } = require('../../helpers/appium-stand-in');
const { clientOpener } = require('../../helpers/clients');
const { errorOf } = require('../../helpers/expectations');
const { servePage } = require('../../helpers/servers');

const open = clientOpener();

const view = (attributes, bounds = '[200,200][400,400]', content = '') =>
  `<android.view.View ${attributes} bounds="${bounds}">${content}</android.view.View>`;
const named = (name, bounds) => view(`content-desc="${name}"`, bounds);

async function native(views, options) {
  const device = await appiumStandIn({ views });
  const kind = androidClient({ endpoint: device.endpoint, artifactsIn: 'native', ...options });
  return [device, await open(kind, undefined, { patience: 1500 })];
}

async function problemsOf(client, specification) {
  const { layout } = await client.measure(specification.artifacts);
  return specification.judge(layout, 0.5).flatMap(({ problems }) => problems);
}

describe('starting the app', () => {
  async function launchesWith(capabilities) {
    const calls = adbStandIn();
    const launches = [];
    const onLaunch = (how) => launches.push({ how, reachesServer: calls()[0].includes('reverse tcp:8080') });
    const { endpoint } = await appiumStandIn({ views: '', onLaunch });
    const { url } = await servePage('');
    const client = await open(androidClient({ endpoint, artifactsIn: 'native', serverPort: 8080, capabilities }), url);
    await client.close();
    return launches;
  }

  it('comes after the server is reachable', async () => {
    const launches = await launchesWith({});
    expect(launches.map(({ reachesServer }) => reachesServer)).to.deep.equal([true]);
    expect(launches[0].how).to.include({ component: 'com.shop/.Main', stop: true });
  });

  it('does not stop a running app under noReset', async () => {
    expect((await launchesWith({ 'appium:options': { noReset: true } }))[0].how).to.include({ stop: false });
  });

  it("is left to Appium, after the reverse, when the user's capabilities say how", async () => {
    for (const capabilities of [
      { 'appium:optionalIntentArguments': '--ez demo true' },
      { 'appium:autoLaunch': true },
    ]) {
      expect(await launchesWith(capabilities)).to.deep.equal([{ how: 'by Appium', reachesServer: true }]);
    }
  });

  it('is left out when the user turns it off', async () => {
    expect(await launchesWith({ 'appium:autoLaunch': false })).to.deep.equal([]);
  });
});

describe('a tap', () => {
  const scrim = (order) => view(`content-desc="scrim" clickable="true" drawing-order="${order}"`, '[0,0][999,999]');
  const panel = (order) => view(`drawing-order="${order}"`, undefined, view('content-desc="a" drawing-order="9"'));

  it('is refused under a scrim that is listed first and drawn last', async () => {
    const [, client] = await native(scrim(2) + panel(1));
    expect((await errorOf(tapArtifact(client, 'a', 0))).message).to.include('covered by View "scrim"');
  });

  it('goes through over a scrim that is listed last and drawn first', async () => {
    const [device, client] = await native(panel(2) + scrim(1));
    await tapArtifact(client, 'a', 0);
    expect(device.taps).to.have.length(1);
  });

  it('is refused under the keyboard, whose keys are not artifacts', async () => {
    const [device, client] = await native(named('a', '[200,1600][400,1700]') + named('go'));
    device.above = windowOf('com.keyboard', named('go', '[0,1500][99,1599]'), '[0,1500][1050,2163]');
    expect((await errorOf(tapArtifact(client, 'a', 0))).message).to.include('covered by a window of com.keyboard');
    await tapArtifact(client, 'go', 0);
  });
});

describe('bounds that may have been cut', () => {
  it('leave "is fully on screen" undecided', async () => {
    const [device, client] = await native('');
    const list = view('scrollable="true"', '[100,100][900,900]', named('a', '[200,800][400,1000]'));
    for (const [views, edge] of [
      [named('a', '[900,200][1400,400]'), 'right edge'],
      [list, 'bottom edge'],
    ]) {
      device.views = views;
      const error = await errorOf(problemsOf(client, isFullyOnScreen('a')));
      expect(error.name).to.equal('InputError');
      expect(error.message).to.include(edge);
    }
  });

  it('still decide a view that is clear of the edges or under a bar, and other rules', async () => {
    const [, client] = await native(
      named('a') + named('low', '[0,2100][400,2400]') + named('wide', '[0,63][1050,900]'),
    );
    expect(await problemsOf(client, isFullyOnScreen('a'))).to.deep.equal([]);
    expect(await problemsOf(client, isFullyOnScreen('low'))).to.not.deep.equal([]);
    expect(await problemsOf(client, isInside('a', 'wide'))).to.deep.equal([]);
  });
});

describe('when the app is not in front', () => {
  it('the launcher is not measured', async () => {
    const [device, client] = await native(named('shop'));
    device.inFront = 'com.launcher';
    const error = await errorOf(client.measure(['shop']));
    expect(error.name).to.equal('AppError');
    expect(error.message).to.include('com.shop is no longer in front').and.include('com.launcher');
  });

  it('a permission prompt can be answered, but says nothing of the views behind it', async () => {
    const [device, client] = await native(named('allow'));
    device.inFront = 'com.google.android.permissioncontroller';
    await tapArtifact(client, 'allow', 0);
    expect((await errorOf(client.measure(['error']))).message).to.include('permission prompt');
  });

  it('an app in otherApps is measured', async () => {
    const [device, client] = await native(named('photo'), { otherApps: ['com.picker'] });
    device.inFront = 'com.picker';
    expect(await problemsOf(client, isShown('photo'))).to.deep.equal([]);
  });
});

describe('finding views', () => {
  const nested = (depth) => (depth === 0 ? named('deep') : view('', undefined, nested(depth - 1)));

  it("does not take Android's content frame for the app's, but keeps a dialog's buttons", async () => {
    const [, client] = await native(
      view('resource-id="android:id/content"') + view('resource-id="android:id/button1"'),
    );
    expect((await problemsOf(client, isShown('content')))[0]).to.include('missing');
    expect(await problemsOf(client, isShown('button1'))).to.deep.equal([]);
  });

  for (const name of ['popup', 'deep', 'tagged']) {
    it(`sees the ${name} view`, async () => {
      const [device, client] = await native(nested(80) + view('test-tag="tagged"'));
      device.above = windowOf('com.shop', named('popup'), '[100,100][500,500]');
      expect(await problemsOf(client, isShown(name))).to.deep.equal([]);
    });
  }

  it("keeps the user's depth, and does not call a view missing that may lie below it", async () => {
    const [, client] = await native(nested(20), { capabilities: { 'appium:settings[snapshotMaxDepth]': 10 } });
    expect((await errorOf(client.measure(['deep']))).message).to.include('snapshotMaxDepth');
  });
});

describe('scrolling', () => {
  /** Twenty items of 300 pixels in a list of 800. */
  async function list(back, forward, boundsAt) {
    const [device, client] = await native('');
    const directions = new Set();
    let offset = 0;
    const draw = () => {
      const items = Array.from({ length: 20 }, (_, index) =>
        named(`item ${index}`, boundsAt(100 + 300 * index - offset)),
      );
      device.views = view('scrollable="true"', '[100,100][900,900]', items.join(''));
    };
    device.onScroll = ({ direction, percent, height }) => {
      directions.add(direction);
      const sign = { [back]: -1, [forward]: 1 }[direction] ?? 0;
      offset = Math.min(Math.max(offset + Math.round(sign * percent * height), 0), 5200);
      draw();
      return offset > 0 && offset < 5200;
    };
    draw();
    return [client, directions];
  }
  const column = () => list('up', 'down', (top) => `[100,${top}][900,${top + 300}]`);
  const row = () => list('left', 'right', (left) => `[${left},100][${left + 300},900]`);

  for (const [name, make] of Object.entries({ column, row })) {
    it(`brings all of an item of a ${name} into view, forwards and back, and never swipes across`, async () => {
      const [client, directions] = await make();
      for (const item of ['item 12', 'item 3']) {
        await client.scrollTo(item);
        expect(await problemsOf(client, isFullyOnScreen(item))).to.deep.equal([]);
      }
      expect(directions.size).to.equal(2);
    });
  }

  it('ends when there is no such item', async () => {
    const [client] = await column();
    await client.scrollTo('item 99');
    expect((await problemsOf(client, isShown('item 99')))[0]).to.include('missing');
  });
});
