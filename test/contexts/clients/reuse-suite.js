// Each case leaves state behind in one scenario. The next must find the browser as a new one is.
const { before, it } = require('node:test');
const { expect } = require('chai');
const { chromiumClient, deployedServer } = require('../../../src');
const { ReusablePage } = require('../../../src/contexts/clients/chromium/reusable-page');
const { eventually } = require('../../../src/support/waiting');
const { scenarioOpener } = require('../../helpers/scenarios');
const { html, serve } = require('../../helpers/servers');

const DAY = { 'cache-control': 'max-age=86400' };

/** All that a page can find out about earlier ones. It runs in the page. */
async function stateOfBrowser() {
  const text = (path) => fetch(path).then((response) => response.text());
  const files = [];
  for await (const name of (await navigator.storage.getDirectory()).keys()) files.push(name);
  const picture = Object.assign(new Image(), { src: '/avatar.svg' });
  await picture.decode();
  await new Promise((onload) =>
    document.head.append(Object.assign(document.createElement('script'), { src: '/settings.js', onload })),
  );
  const { searchParams } = new URL(location.href);
  const frame = Object.assign(document.createElement('iframe'), { src: `${searchParams.get('other')}/frame` });
  document.body.append(frame);
  return {
    inFrame: await new Promise((resolve) => addEventListener('message', ({ data }) => resolve(data))),
    headers: await text('/headers'),
    answers: [await text('/api/cached'), await text('/api/tagged'), await text('/api/moved')],
    picture: picture.naturalWidth,
    settings: window.settings,
    storage: [{ ...localStorage }, { ...sessionStorage }],
    databases: await indexedDB.databases(),
    caches: await caches.keys(),
    buckets: await navigator.storageBuckets.keys(),
    files,
    serviceWorkers: (await navigator.serviceWorker.getRegistrations()).length,
    locks: (await navigator.locks.query()).held.length,
    history: [history.length, history.state, window.navigation.canGoBack, document.referrer],
    name: window.name,
    permission: (await navigator.permissions.query({ name: 'geolocation' })).state,
    isClockReal: Math.abs(Date.now() - performance.timeOrigin) < 600_000 && /native/.test(String(setTimeout)),
    region: [navigator.language, Intl.DateTimeFormat().resolvedOptions().timeZone],
    screen: [innerWidth, innerHeight, screen.width, devicePixelRatio, navigator.maxTouchPoints, scrollY],
    isDark: matchMedia('(prefers-color-scheme: dark)').matches,
    isHovered: !!document.querySelector(':hover'),
  };
}

/** `app.data` stands for what differs between scenarios. The page runs `app.script`, and then shows "done". */
function appHandler(app) {
  return (request, response) => {
    const { pathname } = new URL(request.url, 'http://app');
    const send = (body, headers, status = 200) => response.writeHead(status, headers).end(String(body));
    const script = (source, headers) => send(source, { 'content-type': 'text/javascript', ...headers });
    app.requests.push(pathname);
    const routes = {
      '/': () =>
        html(
          response,
          `<script src="/bundle.js"></script><p data-testid="text">Text</p><script type="module">${app.script};
          document.body.insertAdjacentHTML('beforeend', '<p data-testid="done">Done</p>')</script>`,
          app.headers,
        ),
      '/bundle.js': () => script('', DAY),
      '/settings.js': () =>
        script(`window.settings = ${app.data}`, app.data === 1 && { 'cache-control': 'max-age=60' }),
      '/worker.js': () => script("setInterval(() => indexedDB.open('of worker'), 1)"),
      '/avatar.svg': () =>
        send(`<svg xmlns="http://www.w3.org/2000/svg" width="${app.data}" height="1"/>`, {
          'content-type': 'image/svg+xml',
          ...DAY,
        }),
      '/frame': () =>
        html(response, "<script>parent.postMessage(localStorage.a ?? '', '*'); localStorage.a = 1</script>"),
      '/headers': () => send(['cookie', 'authorization', 'sec-ch-dpr'].map((name) => request.headers[name])),
      '/sign-in': () => send('', { 'set-cookie': 'session=1; HttpOnly; Path=/' }),
      '/late': () => app.held.push(() => send('', { 'set-cookie': 'late=1; Path=/' })),
      '/basic': () => send('', { 'www-authenticate': 'Basic realm=a' }, request.headers.authorization ? 200 : 401),
      '/file': () => send('a', { 'content-disposition': 'attachment; filename=file.txt' }),
      '/api/cached': () => send(app.data, DAY),
      '/api/tagged': () => send(app.data, { etag: '"1"' }, request.headers['if-none-match'] ? 304 : 200),
      '/api/moved': () => (app.data === 1 ? send('', { location: '/headers' }, 301) : send(app.data)),
    };
    (routes[pathname] ?? (() => html(response, '<p data-testid="done">Done</p>')))();
  };
}

/** A case has `isReused`, and a `script` for the page, `steps`, or `act(scenario, app)`. */
function reuseCases(cases) {
  const open = scenarioOpener();
  const client = chromiumClient({ reusePage: true });
  const app = { requests: [], held: [] };
  let server, other, stateWhenNew;

  async function stateSeenBy(kind) {
    app.data = 2;
    const scenario = open({ server, client: kind });
    await scenario.client().visit(`/next?other=${other}`);
    const page = await scenario.client().page();
    // The server answers the last scenario's requests only now.
    for (const answer of app.held.splice(0)) answer();
    await page.addScriptTag({ url: '/bundle.js' });
    return page.evaluate(`(${stateOfBrowser})()`).finally(() => scenario.close(true));
  }

  before(async () => {
    server = deployedServer({ url: (await serve(appHandler(app))).url });
    other = (await serve(appHandler(app))).url;
    stateWhenNew = await stateSeenBy(chromiumClient());
  });

  for (const [name, { script = '', headers, steps = [], act, hasPassed = true, isReused, ...rest }] of Object.entries(
    cases,
  )) {
    it(`${isReused ? 'wipes' : 'takes a new page after'} ${name}`, async (test) => {
      Object.assign(app, { data: 1, script: script.replaceAll('OTHER', other), headers, requests: [] });
      const first = open({ server, client });
      await first.perform(rest.setUp ?? [], '"done" is shown', steps);
      await act?.(first);
      if (rest.awaits) await eventually(() => expect(app.requests).to.include(rest.awaits), 20_000);
      await first.close(hasPassed);

      app.requests = [];
      const newPages = test.mock.method(ReusablePage, 'watch');
      expect(await stateSeenBy(client)).to.deep.equal(stateWhenNew);
      expect(newPages.mock.callCount()).to.equal(isReused ? 0 : 1);
      if (rest.keepsCode) expect(app.requests).not.to.include('/bundle.js');
    });
  }
}

const wiped = (script, more) => ({ script, isReused: true, ...more });
const replaced = (script, more) => ({ script, isReused: false, ...more });

module.exports = { replaced, reuseCases, wiped };
