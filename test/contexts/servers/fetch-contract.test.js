const { text } = require('node:stream/consumers');
const { describe, it } = require('node:test');
const { gzipSync } = require('node:zlib');
const { expect } = require('chai');
const mb = require('../../../src');
const { errorOf, until } = require('../../helpers/expectations');
const { serve } = require('../../helpers/servers');

const TIME_OUT = 1000;

function newApp() {
  const app = { closed: [] };
  const routes = {
    '/echo': async (request, response) => response.end(`${request.method} ${await text(request)}`),
    '/moved': (_, response) => response.writeHead(302, { location: '/echo' }).end(),
    '/kept': (_, response) => response.writeHead(307, { location: '/echo' }).end(),
    '/gzip': (_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('unpacked')),
    '/cookies': (_, response) => response.writeHead(204, 'Nothing', { 'set-cookie': ['a=1', 'b=2'] }).end(),
    '/socket': ({ socket }, response) =>
      response.end(socket.setKeepAlive(true).setNoDelay(true).setTimeout(0).remoteAddress),
    '/stream': (_, response) => (app.stream = response).write('.'),
    '/events': (_, response) =>
      (app.events = response).writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders(),
    '/silent': () => (app.isAsked = true),
  };
  app.handler = (request, response) => {
    response.on('close', () => app.closed.push(request.url));
    try {
      routes[request.url](request, response);
    } catch ({ message }) {
      response.writeHead(500).end(message);
    }
  };
  return app;
}

const started = (kind, patience) => kind.start({ patience });

/** Node's own `fetch` is held to the contract too, which shows that the contract is right. */
const WAYS = {
  "Node's own fetch": async ({ handler }) => {
    const { url, close } = await serve(handler);
    return { http: { url, fetch: (path, init) => fetch(url + path, init) }, close };
  },
  'http.fetch over a socket': async ({ handler }, patience) =>
    started(mb.deployedServer({ url: (await serve(handler)).url }), patience),
  'http.fetch in process': ({ handler }, patience) => started(mb.inProcessServer({ handler: () => handler }), patience),
};

for (const [name, start] of Object.entries(WAYS)) {
  describe(name, { concurrency: true, timeout: 90_000 }, () => {
    const holds = (title, check, patience = 60_000) =>
      it(title, async (t) => {
        const app = newApp();
        const server = await start(app, patience);
        t.after(() => server.close());
        await check(server.http, app);
      });

    holds('tells the final URL, and whether a redirect led there', async (http) => {
      const url = new URL('/echo', http.url).href;
      expect(await http.fetch('/echo#part')).to.include({ url, redirected: false });
      const moved = await http.fetch('/moved');
      for (const each of [moved, moved.clone()]) expect(each).to.include({ url, redirected: true, status: 200 });
    });

    holds("heeds redirect: 'error' and 'manual'", async (http, app) => {
      expect(await errorOf(http.fetch('/moved', { redirect: 'error' }))).to.be.instanceOf(TypeError);
      expect(await http.fetch('/moved', { redirect: 'manual' })).to.include({ status: 302, ok: false });
      expect(app.closed).not.to.include('/echo');
    });

    holds('keeps a POST across a 307, and not across a 302', async (http) => {
      const post = async (path) => (await http.fetch(path, { method: 'POST', body: 'note' })).text();
      expect([await post('/kept'), await post('/moved')]).to.deep.equal(['POST note', 'GET ']);
    });

    holds('sends a form', async (http) => {
      const body = new FormData();
      body.set('note', 'hello');
      expect(await (await http.fetch('/echo', { method: 'POST', body })).text()).to.match(/name="note"\s+hello/);
    });

    holds('decodes gzip', async (http) => expect(await (await http.fetch('/gzip')).text()).to.equal('unpacked'));

    holds('gives the status text and each cookie', async (http) => {
      const { statusText, headers, body } = await http.fetch('/cookies');
      expect([statusText, headers.getSetCookie(), body]).to.deep.equal(['Nothing', ['a=1', 'b=2'], null]);
    });

    holds('gives the handler a socket with the usual methods', async (http) => {
      expect(await (await http.fetch('/socket')).text()).to.equal('127.0.0.1');
    });

    holds('lets the handler see a cancel and an abort', async (http, app) => {
      await (await http.fetch('/stream')).body.cancel();
      const controller = new AbortController();
      const failure = errorOf(http.fetch('/silent', { signal: controller.signal }));
      await until(() => app.isAsked);
      controller.abort();
      expect((await failure).name).to.equal('AbortError');
      await until(() => app.closed.includes('/stream') && app.closed.includes('/silent'));
    });

    if (name === "Node's own fetch") return;

    holds(
      'times out on silence, but not on a healthy stream or an event stream that outlasts it',
      async (http, app) => {
        const bodies = Promise.all(['/stream', '/events'].map(async (path) => (await http.fetch(path)).text()));
        await until(() => app.stream && app.events);
        const beat = setInterval(() => app.stream.write('.'), TIME_OUT / 20).unref();
        // This request starts later, so the streams have outlasted the time-out once it has failed.
        const failure = await errorOf(http.fetch('/silent'));
        clearInterval(beat);
        app.stream.end('end');
        app.events.end('data: news');
        expect((await bodies).join()).to.match(/^\.+end,data: news$/);
        expect(failure.message).to.include(`no answer within ${TIME_OUT} ms`);
      },
      TIME_OUT,
    );

    holds(
      'times out on a body that stalls',
      async (http) => {
        const failure = await errorOf(http.fetch('/stream').then((response) => response.text()));
        expect(failure.message).to.include(`no answer within ${TIME_OUT} ms`);
      },
      TIME_OUT,
    );
  });
}
