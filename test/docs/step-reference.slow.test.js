const { it } = require('node:test');
const { PICTURE, SHAPE } = require('../../scripts/step-reference');
const mb = require('../../src');
const { appiumStandIn } = require('../helpers/appium-stand-in');
const { sharedClient } = require('../helpers/scenarios');
const { VIEWPORT } = require('../helpers/screens');
const { servePage } = require('../helpers/servers');
const { expectAsListed } = require('./step-trial');

const BROWSERS = { Chromium: mb.chromiumClient(), chromedriver: mb.webDriverClient({ driver: mb.chromedriver() }) };

for (const [name, kind] of Object.entries(BROWSERS)) {
  it(`the step reference is right about ${name}`, async () => {
    const { url } = await servePage('<button data-testid="thing">Thing</button>');
    await expectAsListed(name, { server: mb.deployedServer({ url }), client: sharedClient(kind) });
  });
}

it('it is right about a probe that has every method', () => {
  const thing = { name: 'thing', shape: SHAPE, opaque: true, enabled: true, checked: true };
  const nodes = [{ ...thing, children: [{ text: 'Thing', shape: SHAPE }] }];
  const probe = { snapshot: () => ({ viewport: VIEWPORT, nodes }), screenshot: () => PICTURE };
  for (const method of ['resize', 'type', 'pointer', 'key', 'time']) probe[method] = () => undefined;
  return expectAsListed('probe', { client: mb.inMemoryClient(() => probe) });
});

it('it is right about an Android app', async () => {
  const views = '<android.widget.Button content-desc="thing" text="Thing" bounds="[100,200][900,300]" />';
  const { endpoint } = await appiumStandIn({ views });
  await expectAsListed('Android app', { client: mb.androidClient({ endpoint, artifactsIn: 'native' }) });
});
