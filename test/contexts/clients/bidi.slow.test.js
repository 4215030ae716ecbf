const { after, before, describe, it } = require('node:test');
const { expect } = require('chai');
const { deployedServer, webDriverClient } = require('../../../src');
const { freePort, startService } = require('../../../src/support/processes/start-service');
const { temporaryFolder } = require('../../../src/support/processes/register-cleanup');
const { clientOpener, isFirefox, localDriver, webDriverKind } = require('../../helpers/clients');
const { errorOf } = require('../../helpers/expectations');
const { scenarioOpener } = require('../../helpers/scenarios');
const { html, serve } = require('../../helpers/servers');

const shows = (script) => `<p id="p" data-testid="out"></p><script>p.textContent = ${script}</script>`;
const showed = (text) => `"out" has the text "${text}"`;

const PAGES = {
  '/': shows("'Home'"),
  '/state': `${shows("[document.cookie, localStorage.left, innerWidth, new Date().getFullYear() === 2040].join('|')")}
    <script>document.cookie = 'left=1'; localStorage.left = 1</script>`,
  '/late': `${shows("'Ready'")}<button data-testid="go" onclick="fetch('/slow').then(() => (p.textContent = 'Late'))">Go</button>`,
  '/unsaved': `${shows("'Draft'")}<a data-testid="go" href="/">Go</a><script>onbeforeunload = (event) => event.preventDefault()</script>`,
  '/blocked': `<meta http-equiv="Content-Security-Policy" content="script-src 'self'"><h1>Hi</h1><script>1</script>`,
  '/half':
    '<img data-testid="half" style="display:block;width:50%;height:9px"><p data-testid="fixed" style="width:392px">Hi</p>',
  '/drag': `${shows("'None'")}<a data-testid="link" href="/" style="display:block;height:60px">Link</a>
    <a data-testid="tile" href="/" ondragstart="return false" style="display:block;height:60px">Tile</a>
    <div data-testid="bin" ondragover="return false" ondrop="p.textContent = 'Dropped'; return false"
      onpointerup="p.textContent = 'Released'" style="height:200px;background:silver"></div>`,
  '/hangs': '<button data-testid="go" onclick="for (;;);">Go</button>',
};

function app({ url }, response) {
  if (url === '/slow') return void setTimeout(() => response.end(), 1500);
  html(response, PAGES[url] ?? '');
}

describe('a browser through BiDi', () => {
  const open = scenarioOpener();
  const client = webDriverKind({ bidi: true });
  let server;
  before(async () => (server = deployedServer({ url: (await serve(app)).url })));

  function start(t, config) {
    const scenario = open({ server, client }, { viewport: { width: 800, height: 600 }, ...config });
    t.after(scenario.close);
    return scenario;
  }

  it('leaves nothing of one scenario to the next', async (t) => {
    const first = start(t);
    await first.perform('the viewport is 320 by 480', 'the time is "2040-06-01T09:00:00Z"');
    await first.perform('the page "/state" is open', 'the page is reloaded', showed('left=1|1|320|true'));
    await first.close();
    await start(t).perform('the page "/state" is open', showed('||800|false'));
  });

  it('waits for a request before it judges', async (t) => {
    const scenario = start(t, { timeout: 0, requestWait: 10_000 });
    await scenario.perform('the page "/late" is open', '"go" is tapped', showed('Late'));
  });

  it('stays on a page that asks before it is left, if a step says so', async (t) => {
    const scenario = start(t);
    await scenario.perform('the page "/unsaved" is open', 'the next dialog is dismissed', '"go" is tapped');
    await scenario.perform(showed('Draft'), '"go" is tapped', showed('Home'));
    await scenario.close();
    expect(scenario.warnings).to.deep.equal([]);
  });

  it('hears of a script that a policy has blocked', async (t) => {
    const scenario = start(t, { timeout: 0 });
    await scenario.perform('the page "/blocked" is open');
    expect((await errorOf(scenario.perform('the page has no errors'))).message).to.match(/Content.Security.Policy/);
  });

  it('tells a percentage from the pixels that it comes to', async (t) => {
    const scenario = start(t, { timeout: 0 });
    await scenario.perform('the page "/half" is open', '"half" has the style "width: 50%"');
    for (const step of ['"half" has the style "width: 40%"', '"fixed" has the style "width: 50%"'])
      expect((await errorOf(scenario.perform(step))).message).to.include('its width is 392px');
  });

  it('drops a link, or says that it cannot', async (t) => {
    const scenario = start(t);
    await scenario.perform('the page "/drag" is open', '"tile" is dragged onto "bin"', showed('Released'));
    const dragging = scenario.perform('"link" is dragged onto "bin"', showed('Dropped'));
    if (isFirefox) expect((await errorOf(dragging)).message).to.include('HTML drag and drop');
    else await dragging;
  });
});

describe('a driver that is already running', () => {
  const driver = localDriver();
  const folder = temporaryFolder();
  const open = clientOpener();
  let service, url, capabilities;
  before(async () => {
    const port = await freePort();
    const env = { TMPDIR: folder.path, ...driver.env?.(folder.path) };
    const readyUrl = `http://127.0.0.1:${port}/status`;
    service = await startService({ title: 'The driver', command: driver.command(port), env, readyUrl });
    capabilities = await driver.capabilities();
    ({ url } = await serve(app));
  });
  after(() => service.close().then(folder.close));

  // geckodriver has one session at a time, so the second client proves that the first has let go.
  it('serves the next client after a page has hung', async () => {
    const kind = webDriverClient({ endpoint: service.origin, capabilities, bidi: true });
    const hung = await open(kind, url, { patience: 5000 });
    await hung.visit('/hangs');
    expect((await errorOf(hung.tap({ x: 15, y: 15 }))).message).to.include('did not answer');
    await hung.close();
    const { layout } = await (await open(kind, url, { patience: 5000 })).measure(['out']);
    expect(layout.candidates('out')).to.have.length(1);
  });
});
