const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { deployedServer } = require('../../../src');
const { redact } = require('../../../src/support/secrets');
const { errorOf } = require('../../helpers/expectations');
const { scenarioOpener, sharedClient } = require('../../helpers/scenarios');
const { html, serve } = require('../../helpers/servers');
const { site } = require('../acting/site');
const cases = require('./action-cases');

const NO_ERRORS = 'the page has no errors';
const TOKEN = 'c00kie-4f9a1b7e';
const shows = (script) => `<p id="p" data-testid="out"></p><script>p.textContent = ${script}</script>`;
const showed = (text) => `"out" has the text "${text}"`;

const PAGES = {
  '/': `<meta name="viewport" content="width=device-width">
    <a data-testid="next" href="/count">Next</a> <a data-testid="export" href="/orders">Export</a>
    <button data-testid="dud" ondblclick="textContent = 'Twice'">Dud</button>
    <button data-testid="low" onclick="textContent = 'Hit'" style="display:block;margin-top:3000px">Low</button>`,
  '/count': shows('sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1'),
  '/clock': shows(
    "new Date().toLocaleString(undefined, { month: 'long', hour: 'numeric' }) + ' ' + navigator.language",
  ),
  '/faulty':
    '<h1>Hi</h1><img src="/private"><img src="/count" width="20" height="20"><script>console.error("oops"); throw new Error("boom")</script>',
  '/sign-in': `<script>localStorage.token = JSON.stringify({ jwt: 'st0red-8d2c6e1f' }); sessionStorage.who = 'ada'</script>`,
  '/database': shows("''; document.cookie = 'a=1'; indexedDB.open('auth').onsuccess = () => (p.textContent = 'Open')"),
  '/me': shows("[document.cookie, JSON.parse(localStorage.token).jwt, sessionStorage.who].join(' ')"),
};

function app({ url }, response) {
  if (url === '/orders')
    return response.writeHead(200, { 'content-disposition': 'attachment; filename=orders.csv' }).end('a,b');
  if (url === '/admin') return response.writeHead(302, { location: '/sign-in' }).end();
  if (url === '/empty') return response.writeHead(404).end();
  if (!PAGES[url]) return html(response, '<h1>Not found</h1>', {}, 404);
  html(response, PAGES[url], url === '/sign-in' ? { 'set-cookie': `id=${TOKEN}` } : {});
}

const refusalOf = async (scenario, step) => (await errorOf(scenario.run(step).then(() => undefined))).message;

function actionSuite(kind) {
  const open = scenarioOpener();
  const pages = site();
  const client = sharedClient(kind);
  for (const [name, { page, passing = [], refused = {} }] of Object.entries(cases)) {
    it(name, async () => {
      const scenario = open({ server: pages.server, client });
      await pages.show(scenario, page);
      await scenario.perform(passing);
      const hasty = open({ server: pages.server, client }, { timeout: 0 });
      for (const [step, says] of Object.entries(refused)) expect(await refusalOf(hasty, step), step).to.match(says);
    });
  }
}

/** Each of these needs a client of its own. */
function clientSuite(kind) {
  const open = scenarioOpener();
  let server;
  before(async () => (server = deployedServer({ url: (await serve(app)).url })));

  /** `hasty` is the same client, with no time to wait. */
  function start(t, config) {
    const client = sharedClient({ ...kind });
    const scenario = open({ server, client }, config);
    t.after(scenario.close);
    return { scenario, hasty: open({ server, client }, { timeout: 0 }) };
  }

  it('goes back and reloads, and scrolls to tap if the config says so', async (t) => {
    const { scenario } = start(t, { scrollToTap: true });
    await scenario.perform('"low" is tapped', '"low" has the text "Hit"', '"next" is tapped', showed(1));
    await scenario.perform('the page is reloaded', showed(2), 'the browser goes back', 'the page is at "/"');
    expect(await refusalOf(scenario, 'the browser goes back')).to.include('no earlier page');
  });

  it('gives a download, and does not take it for the next', async (t) => {
    const { scenario, hasty } = start(t);
    const DOWNLOADED = '"orders.csv" is downloaded';
    await scenario.perform('"export" is tapped', DOWNLOADED, NO_ERRORS);
    expect(String(await scenario.client().download('orders.csv'))).to.equal('a,b');
    expect(await refusalOf(hasty, '"bills.csv" is downloaded')).to.include('the downloads are "orders.csv"');
    await scenario.perform('"dud" is tapped');
    expect(await refusalOf(hasty, DOWNLOADED)).to.include('before the last action');
    await scenario.perform('"export" is tapped', DOWNLOADED);
  });

  it('excuses an error page that was asked for, and nothing else', async (t) => {
    const { scenario } = start(t);
    await scenario.perform('the page "/private" answers 404', 'the page is reloaded', NO_ERRORS);
    await scenario.finish();
    await scenario.perform('the page "/empty" answers 404', NO_ERRORS);
    await scenario.finish();
    expect(await refusalOf(scenario, 'the page "/" answers 404')).to.include('should answer 404, but answered 200');
    expect(await refusalOf(scenario, 'the page "/admin" answers 200')).to.include('with a redirect to /sign-in');
    await scenario.perform('the page "/faulty" answers 200');
    const errors = await refusalOf(scenario, NO_ERRORS);
    for (const error of [/boom/, /oops/, /private: HTTP 404/, /Broken picture: .*count/])
      expect(errors).to.match(error);
  });

  it('sets the locale, the zone and a date that runs on in later pages', async (t) => {
    const { scenario } = start(t);
    await scenario.perform(
      'the time is "2030-03-01T09:59:50Z"',
      'the locale is "de-DE"',
      'the time zone is "Asia/Tokyo"',
    );
    await scenario.perform('the page "/clock" is open', '"out" contains the text "März"', '20 seconds pass');
    await scenario.perform('the page is reloaded', '"out" contains the text "19 Uhr de-DE"');
    expect(await refusalOf(scenario, 'the locale is "fr-FR"')).to.include('already open');
    expect(await refusalOf(scenario, 'the time zone is "Mars/Base"')).to.include('not a known time zone');
    for (const time of ['2030-02-30T09:00Z', '2030-03-01T09:00'])
      expect(await refusalOf(scenario, `the time is "${time}"`)).to.include('is not a time');
  });

  it('double-taps with a finger, which cannot right-click', async (t) => {
    if (!kind.capabilities.includes('emulation')) return t.skip();
    const { scenario } = start(t);
    await scenario.perform('the device is "Pixel 7"', '"dud" is double-tapped', '"dud" has the text "Twice"');
    expect(await refusalOf(scenario, '"dud" is right-clicked')).to.include('A finger cannot right-click');
  });

  async function signInsOver2Scenarios(name, signIn, ...steps) {
    let signIns = 0;
    for (let run = 0; run < 2; run++) {
      const scenario = open({ server, client: kind });
      await scenario.client().session(name, () => (signIns++, signIn(scenario)));
      await scenario.perform('"next" is shown', ...steps);
      await scenario.close();
    }
    return signIns;
  }

  it('signs in once, hands on cookies and storage, and hides their tokens', async () => {
    const signIn = (scenario) => scenario.perform('the page "/sign-in" is open');
    const steps = ['the page "/me" is open', showed(`id=${TOKEN} st0red-8d2c6e1f ada`), NO_ERRORS];
    expect(await signInsOver2Scenarios('ada', signIn, ...steps)).to.equal(1);
    expect(redact(`${TOKEN} and st0red-8d2c6e1f`)).to.equal('[hidden] and [hidden]');
  });

  it('signs in each time if the session may be in IndexedDB', async () => {
    const signIn = (scenario) => scenario.perform('the page "/database" is open', showed('Open'));
    expect(await signInsOver2Scenarios('bob', signIn)).to.equal(2);
  });
}

function browsingSuite(kind) {
  describe('actions', () => actionSuite(kind));
  describe('clients', () => clientSuite(kind));
}

module.exports = { browsingSuite };
