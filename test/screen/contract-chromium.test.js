// The same scenes get the same verdicts on every kind of screen.
const { after, before, describe, it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../src');
const { serveProbe } = require('../../src/entries/probe-server');
const { appiumStandIn } = require('../helpers/appium-stand-in');
const { errorOf } = require('../helpers/expectations');
const { VIEWPORT, button, canvasPageOf, node, pageOf, snapshotOf, viewsOf } = require('../helpers/nodes');
const { scenarioOpener, sharedClient } = require('../helpers/scenarios');
const { servePage } = require('../helpers/servers');
const SCENES = require('./contract-scenes');

const NEEDS_PAINT = /is not covered$|fits$|^the layout is sound/;

const open = scenarioOpener();
const browser = sharedClient(mb.chromiumClient());
const start = (target) => open(target, { viewport: VIEWPORT, timeout: 0 });

let site, served, shown;
let frame = 0;
const probe = { snapshot: () => snapshotOf(shown, { frame: frame++ }), tap() {} };
before(async () => ([site, served] = await Promise.all([servePage(''), serveProbe(probe)])));
after(() => served.close());

async function inBrowser(body) {
  site.body = body;
  const scenario = start({ server: mb.deployedServer({ url: site.url }), client: browser });
  await scenario.perform('the page "/" is open');
  return scenario;
}

const SCREENS = {
  'a page': (nodes) => inBrowser(pageOf(nodes)),
  'a probe on a canvas': (nodes) => inBrowser(canvasPageOf(JSON.stringify(snapshotOf(nodes)))),
  'a probe in memory': (nodes) =>
    start({ client: mb.inMemoryClient(() => ({ ...probe, snapshot: () => snapshotOf(nodes) })) }),
  'a probe over HTTP'(nodes) {
    shown = nodes;
    return start({ client: mb.httpProbeClient({ url: served.url }) });
  },
  async Android(nodes) {
    const { endpoint } = await appiumStandIn({ views: viewsOf(nodes) });
    return start({ client: mb.androidClient({ endpoint, artifactsIn: 'native' }) });
  },
};

async function expectVerdict(running, verdict) {
  if (verdict === true) return running;
  const error = await errorOf(running);
  expect(error instanceof mb.InputError, `Undecided: ${error.message}`).to.equal(verdict === 'undecided');
  expect(error.message).to.match(verdict === 'undecided' ? /lacks the capability/ : verdict);
}

for (const [screen, show] of Object.entries(SCREENS)) {
  const isAndroid = screen === 'Android';
  describe(screen, () => {
    for (const [name, { nodes, steps, needsPaint }] of Object.entries(SCENES)) {
      if (isAndroid && needsPaint) continue;
      // A painted canvas is itself a picture, so its page is never empty.
      if (screen === 'a probe on a canvas' && nodes.length === 0) continue;
      describe(name, () => {
        let scenario;
        before(async () => (scenario = await show(nodes)));
        after(() => scenario.close());
        for (const [step, verdict] of Object.entries(steps)) {
          it(`${step}, on ${screen}`, () =>
            expectVerdict(scenario.run(step), isAndroid && NEEDS_PAINT.test(step) ? 'undecided' : verdict));
        }
      });
    }
  });
}

describe('a disabled view on Android', () => {
  it('leaves its children enabled', async () => {
    const scenario = await SCREENS.Android([
      node('form', [0, 0, 200, 200], { enabled: false }, button('go', [10, 10, 80, 40])),
    ]);
    await scenario.perform('"form" is disabled', '"go" is enabled', '"go" is tapped');
  });
});
