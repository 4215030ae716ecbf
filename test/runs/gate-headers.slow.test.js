const { createHash } = require('node:crypto');
const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { expectHeldBack, expectPromoted, gate, gateProject, slot } = require('../helpers/gate');
const { configWith, featureWith } = require('../helpers/project');
const { html, placed, serve } = require('../helpers/servers');

const HEADER = ['--header', 'X-Slot: green'];
const BROWSER = "'gate-browser': { server: mb.deployedServer(), client: mb.chromiumClient() }";

/** Accepts a WebSocket, and says "hi" on it. */
function greet({ headers }, socket) {
  const accept = createHash('sha1').update(`${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`);
  const head = ['HTTP/1.1 101 Switching Protocols', 'upgrade: websocket', 'connection: upgrade'];
  socket.write([...head, `sec-websocket-accept: ${accept.digest('base64')}`, '', ''].join('\r\n'));
  socket.write(Buffer.from([0x81, 2, ...Buffer.from('hi')]));
  socket.on('error', () => {}).on('data', () => socket.end());
}

/** One origin for both sides. It notes the paths that reach each. */
async function balancer(files) {
  const reached = { green: [], live: [] };
  const note = ({ url, headers }) => reached[headers['x-slot'] ?? 'live'].push(url);
  const { url, server } = await serve((request, response) => {
    note(request);
    const body = { '/version': 'v2', '/work': 'ok', ...files }[request.url] ?? '';
    if (request.url.endsWith('.js')) response.writeHead(200, { 'content-type': 'text/javascript' }).end(body);
    else if (body.startsWith('<')) html(response, body);
    else response.end(body);
  });
  server.on('upgrade', (request, socket) => (note(request), greet(request, socket)));
  return { url, ...reached };
}

/** A page that shows "done" once its script has called `done()`. */
const page = (script, more = '') =>
  `${placed('done', 0, 0, 9, 9, 'display:none')}${more}
   <script>const done = () => (document.querySelector('div').style.display = ''); ${script}</script>`;

const SOCKET = "new WebSocket(location.origin.replace('http', 'ws') + '/socket')";

const visiting = (...paths) =>
  gateProject({
    'multibound.config.js': configWith(BROWSER, 'timeout: 30000'),
    'features/a.feature': featureWith(
      Object.fromEntries(paths.map((path) => [path, `Given the page "${path}" is open\nThen "done" is shown`])),
    ),
  });

describe('in a browser, a slot that --header picks', () => {
  const RULES = { prefetch: [{ urls: ['/prefetched'] }], prerender: [{ urls: ['/prerendered'] }] };
  const PAGES = {
    '/popup': page("onmessage = done; open('/opened')"),
    '/shared-worker': page("new SharedWorker('/shared.js').port.onmessage = done"),
    '/service-worker': page("navigator.serviceWorker.register('/service.js').finally(done)"),
    '/web-socket': page(`${SOCKET}.onmessage = ({ data }) => data === 'hi' && done()`),
    // The requests give a prefetch the time to start.
    '/speculation': page(
      "(async () => { for (let n = 0; n < 20; n++) await fetch('/work'); done(); })()",
      `<script type="speculationrules">${JSON.stringify(RULES)}</script>`,
    ),
  };
  let project, result, sides;
  before(async () => {
    sides = await balancer({
      ...PAGES,
      '/opened': "<script>opener.postMessage('')</script>",
      '/shared.js': "onconnect = ({ ports }) => fetch('/from-worker').then(() => ports[0].postMessage(''))",
    });
    project = visiting(...Object.keys(PAGES));
    result = await gate(project, sides.url, HEADER);
  });

  it('is promoted when healthy', () => expectPromoted(project, result));

  it('gets the requests of popups, shared workers and WebSockets', () => {
    expect(sides.green).to.include.members(['/opened', '/shared.js', '/from-worker', '/socket']);
  });

  it('lets nothing reach the live side, not even a prefetch', () => expect(sides.live).to.deep.equal([]));

  it('has no service worker', () => expect(sides.green).to.include('/service-worker').and.not.include('/service.js'));
});

it("a web worker's WebSocket, which cannot carry the header, holds the release back", async () => {
  const { url } = await balancer({
    '/worker': page("new Worker('/worker.js').onmessage = done"),
    '/worker.js': `${SOCKET}.onmessage = () => postMessage('')`,
  });
  const project = visiting('/worker');
  expectHeldBack(project, await gate(project, url, HEADER), 2, "cannot carry the slot's headers");
});

it('a WebDriver target, which cannot send the header, holds the release back', async () => {
  const sides = await balancer({ '/page': page('done()') });
  const project = visiting('/page').write({
    'multibound.config.js': configWith(
      "'gate-webdriver': { server: mb.deployedServer(), client: mb.webDriverClient({ driver: mb.chromedriver() }) }",
    ),
  });
  expectHeldBack(project, await gate(project, sides.url, HEADER), 2, 'WebDriver cannot add headers');
  expect(sides.live).to.deep.equal([]);
});

describe('the live side gets the header', () => {
  it('if it has the same origin', async () => {
    const [project, sides] = [gateProject(), await balancer()];
    expectPromoted(project, await gate(project, sides.url, [...HEADER, '--live-url', sides.url]));
    expect([sides.green.filter((path) => path === '/work').length, sides.live]).to.deep.equal([2, []]);
  });

  it('and not otherwise', async () => {
    const [project, sides] = [gateProject(), await balancer()];
    expectPromoted(project, await gate(project, (await slot()).url, [...HEADER, '--live-url', sides.url]));
    expect([sides.live.includes('/work'), sides.green]).to.deep.equal([true, []]);
  });
});

describe('an app in another process', () => {
  const withApp = (startUp) =>
    gateProject({
      'multibound.config.js': configWith(
        "'gate-probe': { server: mb.deployedServer(), client: mb.httpProbeClient({ command: [process.execPath, 'app.js'] }) }",
      ),
      'app.js': `const { counterProbe } = require(${JSON.stringify(require.resolve('../helpers/counter'))});
        const url = process.env.SERVER_URL;
        (async () => { ${startUp}; require('multibound/probe-server').serveProbe(counterProbe()); })();`,
      'features/a.feature': featureWith({ shown: 'Then "add one" is shown' }),
    });

  it('reaches the slot with the header, and nothing outside its path', async () => {
    const sides = await balancer({ '/green/version': 'v2' });
    const project = withApp(`await fetch(url + '/work');
      await new Promise((done) => require('http').get(url + '/socket', { headers: { connection: 'upgrade', upgrade: 'websocket' } }).on('upgrade', done));
      require('fs').writeFileSync('outside', String((await fetch(new URL('/blue', url))).status))`);
    expectPromoted(project, await gate(project, `${sides.url}/green`, HEADER));
    expect(sides.green).to.include.members(['/green/work', '/green/socket']).and.not.include('/blue');
    expect([sides.live, project.read('outside')]).to.deep.equal([[], '502']);
  });

  it('proves nothing if it never asks the slot', async () => {
    const project = withApp('');
    expectHeldBack(project, await gate(project, (await slot()).url), 2, 'No scenario used the slot');
  });
});
