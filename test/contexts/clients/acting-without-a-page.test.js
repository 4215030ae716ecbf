const { describe, it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../../src');
const { serveProbe } = require('../../../src/entries/probe-server');
const { appiumStandIn } = require('../../helpers/appium-stand-in');
const { errorOf } = require('../../helpers/expectations');
const { scenarioOpener } = require('../../helpers/scenarios');
const { servePage } = require('../../helpers/servers');

const open = scenarioOpener();
const refusalOf = async (scenario, sentence) => (await errorOf(scenario.perform(sentence))).message;

/** A field and a greeting, with no DOM. It stands alone, so that a page can run it too. */
function greeterProbe() {
  const texts = { userName: 'old', greeting: 'Nobody' };
  const row = (y) => ({ x: 10, y, width: 200, height: 40 });
  return {
    snapshot: () => ({
      viewport: { width: 1280, height: 720 },
      shapes: { userName: row(10), greeting: row(60) },
      texts,
    }),
    resize() {},
    tap() {},
    type({ name, text }) {
      if (name !== 'userName') throw new Error(`${name} takes no text`);
      texts.userName = text;
    },
    press: ({ key }) => (texts.greeting = `${key} from ${texts.userName}`),
  };
}

async function httpProbe(t, probe) {
  const served = await serveProbe(probe);
  t.after(() => served.close());
  return mb.httpProbeClient({ url: served.url });
}

const PROBE_KINDS = { 'in memory': (_t, probe) => mb.inMemoryClient(() => probe), 'over HTTP': httpProbe };

for (const [name, kindFor] of Object.entries(PROBE_KINDS)) {
  describe(`a probe ${name}`, () => {
    it('takes text and keys, and gives texts', async (t) => {
      const scenario = open({ client: await kindFor(t, greeterProbe()) }, { timeout: 0 });
      await scenario.perform('"Zoë" is typed into "user name"', 'the key "ctrl+S" is pressed');
      await scenario.perform('"greeting" has the text "Control+s from Zoë"');
      expect(await scenario.client().screen.text('user name')).to.equal('Zoë');
      expect(await refusalOf(scenario, '"greeting" has the text "Zoë"')).to.include('its text is');
      await scenario.perform('"Ada" is typed into "first user name"', '"user name" has the text "Ada"');
      expect(await refusalOf(scenario, '"a" is typed into "greeting"')).to.include('greeting takes no text');
      await scenario.close();
    });

    it('says how to tag a scenario that needs what it does not offer', async (t) => {
      const { snapshot, resize, tap } = greeterProbe();
      const probe = { resize, tap, snapshot: () => ({ ...snapshot(), texts: undefined }) };
      const scenario = open({ client: await kindFor(t, probe) }, { timeout: 0 });
      const NEEDS = {
        '"a" is typed into "user name"': 'keyboard',
        'the key "Enter" is pressed': 'keyboard',
        '"greeting" has the text ""': 'text',
        '"greeting" is not checked': 'controls',
        '"greeting" is enabled': 'controls',
        '"greeting" is dragged onto "user name"': 'gestures',
      };
      for (const [sentence, capability] of Object.entries(NEEDS)) {
        expect(await refusalOf(scenario, sentence), sentence).to.include(`@needs:${capability}`);
      }
      await scenario.close();
    });
  });
}

it("a page's probe takes the text for a canvas", async () => {
  const { url } = await servePage(`<script>multiboundProbe = (${greeterProbe})()</script>`);
  const scenario = open({ server: mb.deployedServer({ url }), client: mb.chromiumClient() });
  await scenario.perform('"Ada" is typed into "user name"', '"user name" has the text "Ada"');
});

describe('a native Android app', () => {
  const view = (type, attributes, top, content = '') =>
    `<android.widget.${type} class="android.widget.${type}" ${attributes} bounds="[100,${top}][900,${top + 100}]">${content}</android.widget.${type}>`;
  const VIEWS = [
    view('LinearLayout', 'content-desc="name"', 200, view('EditText', 'text="old" focused="true"', 200)),
    view('EditText', 'content-desc="code" enabled="false"', 400),
    view('TextView', 'content-desc="title" text="Sign  in"', 600),
    view('CheckBox', 'content-desc="keep" checkable="true" checked="true"', 800),
  ].join('');

  async function native(views = VIEWS) {
    const device = await appiumStandIn({ views });
    const client = mb.androidClient({ endpoint: device.endpoint, artifactsIn: 'native' });
    return [device, open({ client }, { timeout: 0 })];
  }

  it('is typed into, and takes keys', async () => {
    const [device, scenario] = await native();
    await scenario.perform(
      '"Zoë" is typed into "name"',
      'the key "Enter" is pressed',
      'the key "Control+A" is pressed',
    );
    expect(device.taps).to.deep.equal([['touch', 500, 250]]);
    expect(device.input).to.deep.equal([
      'clear',
      'Zoë',
      { keycode: 66, metastate: 0 },
      { keycode: 29, metastate: 0x1000 },
    ]);
  });

  it('gets a capital letter with Shift held down', async () => {
    const [device, scenario] = await native();
    await scenario.perform(...['A', 'a', 'Shift+a'].map((key) => `the key "${key}" is pressed`));
    expect(device.input).to.deep.equal([1, 0, 1].map((metastate) => ({ keycode: 29, metastate })));
  });

  it('is not typed into where the field did not take the focus', async () => {
    const [device, scenario] = await native(VIEWS + view('EditText', 'content-desc="date"', 1000));
    expect(await refusalOf(scenario, '"1" is typed into "date"')).to.include('did not take the focus');
    expect(device.input).to.deep.equal([]);
  });

  describe('with a list', () => {
    const row = (top, attributes = '') =>
      view('LinearLayout', 'content-desc="row"', top, view('EditText', `content-desc="note" ${attributes}`, top));

    it('refuses the item that is covered, does not swipe it away, and taps the one that is not', async () => {
      const banner = view('Button', 'content-desc="banner" clickable="true"', 400);
      const [device, scenario] = await native(view('ListView', 'scrollable="true"', 200, row(200)) + row(400) + banner);
      let swipes = 0;
      device.onScroll = () => swipes++;
      for (const sentence of ['"2nd row" is tapped', '"note in last row" is tapped', '"a" is typed into "2nd row"']) {
        expect(await refusalOf(scenario, sentence), sentence).to.include('covered by Button "banner"');
      }
      await scenario.perform('"first row" is tapped');
      expect([device.taps, device.input, swipes]).to.deep.equal([[['touch', 500, 250]], [], 0]);
    });

    it('types only into the item that took the focus', async () => {
      const [device, scenario] = await native(row(200) + row(400, 'focused="true"'));
      expect(await refusalOf(scenario, '"a" is typed into "first row"')).to.include('did not take the focus');
      await scenario.perform('"b" is typed into "note in 2nd row"');
      expect(device.input).to.deep.equal(['clear', 'b']);
    });
  });

  it('is read', async () => {
    const [, scenario] = await native();
    await scenario.perform('"title" has the text "Sign in"', '"keep" is checked', '"code" is disabled');
    expect(await refusalOf(scenario, '"title" is not checked')).to.include('nothing that can be checked');
  });

  it('refuses what a person or the protocol cannot do', async () => {
    const [device, scenario] = await native();
    expect(await refusalOf(scenario, '"1" is typed into "code"')).to.include('is disabled');
    expect(await refusalOf(scenario, '"1" is typed into "title"')).to.include('is no text field');
    expect(await refusalOf(scenario, 'the key "F5" is pressed')).to.include('@needs:browser');
    expect(await refusalOf(scenario, '"a" is chosen in "name"')).to.include('@needs:browser');
    expect(device.input).to.deep.equal([]);
  });
});
