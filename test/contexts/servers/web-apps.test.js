const { once } = require('node:events');
const http = require('node:http');
const https = require('node:https');
const { text } = require('node:stream/consumers');
const { after, describe, it } = require('node:test');
const { setImmediate } = require('node:timers/promises');
const { expect } = require('chai');
const express = require('express');
const fastify = require('fastify');
const { Hono } = require('hono');
const Koa = require('koa');
const { WebSocket } = require('undici');
const mb = require('../../../src');
const { Resources } = require('../../../src/support/resources');
const { errorOf, until } = require('../../helpers/expectations');
const { serve } = require('../../helpers/servers');
const { greet } = require('../../helpers/web-socket');

const sharedWorker = new Resources();
after(() => sharedWorker.close());
const start = (handler, worker = sharedWorker) => mb.inProcessServer({ handler }).start({ worker, patience: 20_000 });

const COOKIES = ['a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b=2'];

const listener = async (request, response) =>
  response.writeHead(201, { 'set-cookie': COOKIES }).end(`${request.url} ${await text(request)}`);

async function fetchHandler(request) {
  const headers = COOKIES.map((cookie) => ['set-cookie', cookie]);
  return new Response(`${request.url.replace('http://localhost', '')} ${await request.text()}`, {
    status: 201,
    headers,
  });
}

const hono = () => new Hono().post('/echo', (context) => fetchHandler(context.req.raw));

const APP_OBJECTS = {
  Express: () => express().post('/echo', listener),
  Fastify: () =>
    fastify().register(async (app) => {
      app.post('/echo', (request, reply) =>
        reply.code(201).header('set-cookie', COOKIES).send(`${request.url} ${request.body}`),
      );
    }),
  Koa: () =>
    new Koa().use(async (context) => {
      context.set('set-cookie', COOKIES);
      Object.assign(context, { status: 201, body: `${context.url} ${await text(context.req)}` });
    }),
  Hono: hono,
  'an http.Server': () => http.createServer(listener),
  '{ fetch }': () => ({ fetch: fetchHandler }),
};

const APP_FUNCTIONS = {
  'a listener': () => listener,
  'a wrapped listener':
    () =>
    (...args) =>
      listener(...args),
  'a listener with a rest parameter':
    () =>
    (request, ...rest) =>
      listener(request, ...rest),
  'a listener with a default':
    () =>
    (request, /* Node's */ response = null) =>
      listener(request, response),
  'a listener that passes on its arguments': () =>
    function (request) {
      return listener(request, arguments[1]);
    },
  'a bound listener with a rest parameter': () => ((request, ...rest) => listener(request, ...rest)).bind(null),
  'a fetch handler that calls with two arguments': () => (request) => fetchHandler(request, {}),
  'a fetch handler': () => fetchHandler,
  "Hono's app.fetch": () => hono().fetch,
};

async function expectEcho(server) {
  const body = 'é😀'.repeat(30_000);
  const response = await server.http.fetch('/echo?n=1', { method: 'POST', body });
  expect([response.status, response.headers.getSetCookie()]).to.deep.equal([201, COOKIES]);
  expect(await response.text()).to.equal(`/echo?n=1 ${body}`);
}

for (const [name, make] of Object.entries({ ...APP_OBJECTS, ...APP_FUNCTIONS })) {
  it(`serves ${name} from a factory, also after a restart`, async () => {
    const server = await start(make);
    await expectEcho(server);
    await server.restart();
    await expectEcho(server);
    await server.close();
  });
}

for (const [name, make] of Object.entries(APP_OBJECTS)) {
  it(`serves ${name} itself to one scenario after another, and offers no restart`, async () => {
    const handler = make();
    expect(mb.inProcessServer({ handler }).capabilities).to.deep.equal(['http']);
    for (let scenario = 0; scenario < 2; scenario++) {
      const server = await start(handler);
      await expectEcho(server);
      await server.close();
    }
  });
}

it('closes a Fastify app with the worker', async () => {
  const worker = new Resources();
  let closings = 0;
  const server = await start(() => fastify().addHook('onClose', async () => closings++), worker);
  await server.close();
  await worker.close();
  expect(closings).to.equal(1);
});

describe("Fastify's onListen hooks", () => {
  function appNoting(ports) {
    const note = async () => void ports.push(app.server.address().port);
    const app = fastify().addHook('onListen', note);
    return app.register(async (plugin) => plugin.addHook('onListen', note));
  }

  it('run once for an app, though no port is opened', async () => {
    const ports = [];
    const app = appNoting(ports);
    for (let scenario = 0; scenario < 2; scenario++) await (await start(app)).close();
    await until(() => ports.length >= 2);
    expect([ports, app.server.listening]).to.deep.equal([[80, 80], false]);
  });

  it('do not run again for an app that listens by itself', async () => {
    const ports = [];
    const app = appNoting(ports);
    const listening = app.listen({ host: '127.0.0.1', port: 0 });
    await (await start(app)).close();
    const port = Number(new URL(await listening).port);
    await until(() => ports.length >= 2);
    expect(ports).to.deep.equal([port, port]);
  });
});

describe("Hono's env", () => {
  const app = new Hono()
    .get('/address', (context) => context.text(context.env.incoming.socket.remoteAddress))
    .post('/raw', async (context) => {
      await setImmediate();
      return context.text(await text(context.env.incoming));
    })
    .get('/direct', ({ env }) => {
      void setImmediate().then(() => env.outgoing.writeHead(202).end('direct'));
      return new Response(null, { headers: { 'x-hono-already-sent': 'true' } });
    });

  for (const [name, handler] of Object.entries({ app, 'app.fetch': () => app.fetch })) {
    it(`has Node's request and response, given ${name}`, async (t) => {
      const { http, close } = await start(handler);
      t.after(close);
      expect(await (await http.fetch('/address')).text()).to.equal('127.0.0.1');
      expect(await (await http.fetch('/raw', { method: 'POST', body: 'unread' })).text()).to.equal('unread');
      expect(await (await http.fetch('/direct')).text()).to.equal('direct');
    });
  }
});

describe('another origin', () => {
  const redirectingTo = (location) => () => (request, response) =>
    request.url === '/' ? response.writeHead(302, { location }).end() : response.end('the app');

  it('answers for itself', async (t) => {
    const other = await serve((_, response) => response.end('the other server'));
    const { http, close } = await start(redirectingTo(`${other.url}/login`));
    t.after(close);
    expect(await (await http.fetch('/')).text()).to.equal('the other server');
    expect(await (await http.fetch(`${other.url}/login`)).text()).to.equal('the other server');
  });

  it("that fails is told apart from the app's own", async (t) => {
    const other = await serve((request) => request.socket.destroy());
    const { http, close } = await start(redirectingTo(`${other.url}/login`));
    t.after(close);
    expect((await errorOf(http.fetch('/'))).message).to.include(`${other.url} is not the app`);
  });
});

describe('a WebSocket', () => {
  const APPS = {
    'an http.Server': () => http.createServer(listener).on('upgrade', greet),
    Fastify: () => APP_OBJECTS.Fastify().register(async (app) => void app.server.on('upgrade', greet)),
  };

  async function greeted({ http }) {
    // Checked first, so that a failure does not call whatever is on port 80.
    expect(new URL(http.url).port).not.to.equal('');
    const socket = new WebSocket(http.url.replace('http', 'ws'));
    expect((await once(socket, 'message'))[0].data).to.equal('hi');
    return { closing: once(socket, 'close') };
  }

  for (const [name, make] of Object.entries(APPS)) {
    it(`reaches ${name}, and ends with a restart or the scenario`, async (t) => {
      const server = await start(make);
      t.after(server.close);
      const first = await greeted(server);
      await server.restart();
      await first.closing;
      const second = await greeted(server);
      expect((await server.http.fetch('/echo', { method: 'POST', body: 'x' })).status).to.equal(201);
      await server.close();
      await second.closing;
    });
  }
});

describe('a fetch handler', () => {
  it('streams, and learns that the client has gone', async () => {
    let events, signal, isCancelled;
    const body = new ReadableStream({
      start: (controller) => (events = controller),
      cancel: () => (isCancelled = true),
    });
    const server = await start(() => (request) => {
      signal = request.signal;
      return new Response(body, { headers: { 'content-type': 'text/event-stream' } });
    });
    const reader = (await server.http.fetch('/')).body.getReader();
    events.enqueue(Buffer.from('news'));
    expect(Buffer.from((await reader.read()).value).toString()).to.equal('news');
    await reader.cancel();
    await until(() => isCancelled && signal.aborted);
    await server.close();
  });

  it('that throws gives a 500, and its error is printed', async ({ mock }) => {
    const printed = mock.method(console, 'error', () => undefined);
    const server = await start(() => ({ fetch: () => Promise.reject(new Error('no database')) }));
    expect((await server.http.fetch('/')).status).to.equal(500);
    expect(printed.mock.calls[0].arguments[0].message).to.equal('no database');
    await server.close();
  });
});

const MISTAKES = {
  'no return': [() => undefined, /gave nothing.*Express, Fastify, Koa.*"return"/],
  'a module': [() => ({ port: 1, app: hono() }), /keys "port", "app".*Did you mean its "app"/],
  'a URL': ['http://localhost', /gave "http:\/\/localhost"/],
  'an https.Server': [() => https.createServer(listener), /no TLS in process/],
  'an empty http.Server': [() => http.createServer(), /no request listener/],
  'a factory of a factory': [() => hono, /Call that function/],
  'app.fetch with no factory': [hono().fetch, /handler: \(\) => yourHandler/],
  'a listener with no factory': [listener, /handler: \(\) => yourHandler/],
  'a fetch handler with no Response': [() => (request) => request.url, /must return a Response.*"http:/],
  'a wrapped fetch handler': [
    () =>
      (request, ...rest) =>
        fetchHandler(request, ...rest),
    /request.text is not.*Give it as { fetch/,
  ],
  'a fetch handler of two parameters': [() => (_request, env) => Response.json(!env), /Give it as { fetch/],
};

for (const [name, [handler, words]] of Object.entries(MISTAKES)) {
  it(`names the cause for ${name}`, async () => {
    const request = start(handler).then((server) => server.http.fetch('/').finally(() => server.close()));
    expect((await errorOf(request)).message).to.match(words);
  });
}
