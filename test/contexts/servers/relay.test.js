const { once } = require('node:events');
const { get } = require('node:http');
const { connect } = require('node:net');
const { text } = require('node:stream/consumers');
const { it } = require('node:test');
const { expect } = require('chai');
const { relayTo } = require('../../../src/contexts/servers/relay');
const { until } = require('../../helpers/expectations');
const { serve } = require('../../helpers/servers');

const UPGRADE = { connection: 'upgrade', upgrade: 'websocket' };
const UPGRADE_LINES = 'connection: upgrade\r\nupgrade: websocket\r\n';

/** The slot has no `upgrade` listener unless a test adds one, so `handler` gets those requests too. */
async function relayed(t, handler, headers = {}) {
  const slot = await serve(handler);
  const relay = await relayTo({ url: `${slot.url}/green`, headers, stayInSlot: true });
  t.after(() => relay.close().then(slot.close));
  const send = (lines, after = '') => {
    const socket = connect(new URL(relay.url).port, '127.0.0.1');
    socket.write(`GET /green HTTP/1.1\r\nhost: relay\r\n${lines}\r\n${after}`);
    return socket;
  };
  return { slot, url: relay.url, send };
}

async function refusalOf(url) {
  const [answer] = await once(get(url, { headers: UPGRADE }), 'response');
  return { status: answer.statusCode, headers: answer.headers, body: await text(answer) };
}

for (const [name, lines] of Object.entries({ 'an upgrade': UPGRADE_LINES, 'a request': '' })) {
  it(`outlives a client that resets during ${name}, and hangs up on the slot`, async (t) => {
    let waiting;
    const { url, send } = await relayed(t, (request, response) => (waiting ? response.end('ok') : (waiting = request)));
    const client = send(lines);
    await until(() => waiting);
    client.resetAndDestroy();
    await until(() => waiting.socket.destroyed);
    expect(await (await fetch(url)).text()).to.equal('ok');
  });
}

it("passes on the slot's refusal of an upgrade", async (t) => {
  const reason = 'Sign in. '.repeat(50_000);
  const { url } = await relayed(t, (_, response) =>
    response.writeHead(401, { 'www-authenticate': 'Bearer' }).end(reason),
  );
  const { status, headers, body } = await refusalOf(url);
  expect([status, headers['www-authenticate'], body === reason]).to.deep.equal([401, 'Bearer', true]);
});

it('keeps a redirected upgrade on the relay', async (t) => {
  const { slot, url } = await relayed(t, (_, response) =>
    response.writeHead(307, { location: `${slot.url}/green/socket` }).end(),
  );
  expect((await refusalOf(url)).headers.location).to.equal(`${url}/socket`);
});

it('says why an upgrade got no answer from the slot', async (t) => {
  const { url } = await relayed(t, (request) => request.socket.destroy());
  expect(await refusalOf(url)).to.include({ status: 502, body: 'socket hang up' });
  expect((await refusalOf(new URL('/blue', url))).body).to.include('which is not the slot');
});

it('answers 502 for a status that Node will not send', async (t) => {
  const { url } = await relayed(t, ({ socket }) => socket.end('HTTP/1.1 099 Odd\r\ncontent-length: 0\r\n\r\n'));
  expect((await fetch(url)).status).to.equal(502);
});

it('carries the bytes that came with either side of the handshake', async (t) => {
  const { slot, send } = await relayed(t);
  slot.server.on('upgrade', (_, socket) => {
    socket.write(`HTTP/1.1 101 Switching Protocols\r\n${UPGRADE_LINES}\r\nhello `);
    socket.pipe(socket);
  });
  let received = '';
  send(UPGRADE_LINES, 'early').on('data', (bytes) => (received += bytes));
  await until(() => received.endsWith('\r\n\r\nhello early'));
});

it("sends the client's own cookies beside the one that picks the slot", async (t) => {
  const echo = ({ headers }, response) => response.end(`${headers.cookie} / ${headers['x-slot']}`);
  const { url } = await relayed(t, echo, { Cookie: 'slot=green', 'X-Slot': 'green' });
  const answer = await fetch(url, { headers: { cookie: 'session=1', 'x-slot': 'blue' } });
  expect(await answer.text()).to.equal('slot=green; session=1 / green');
});
