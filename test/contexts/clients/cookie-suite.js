const { before, it } = require('node:test');
const { expect } = require('chai');
const { deployedServer } = require('../../../src');
const { isFirefox, isWebKit } = require('../../helpers/clients');
const { cookieApp, cookiesIn, setting } = require('../../helpers/cookie-app');
const { errorOf, until } = require('../../helpers/expectations');
const { scenarioOpener } = require('../../helpers/scenarios');
const { serve, servePage } = require('../../helpers/servers');

const PARTITIONED = 'Secure; SameSite=None; Partitioned';

/** As Node shows a header: one character for each byte. */
const inUtf8 = (text) => Buffer.from(text).toString('latin1');

/** What every kind with the capability `cookies` must do. */
function cookieSuite(kind) {
  const open = scenarioOpener();
  let app;
  before(async () => (app = await serve(cookieApp)));

  function scenarioFor(t) {
    const scenario = open({ server: deployedServer({ url: app.url }), client: kind });
    t.after(scenario.close);
    return scenario;
  }

  it('keeps cookies at every hop of a redirect, and sends each only where it belongs', async (t) => {
    const client = scenarioFor(t).client();
    expect(await cookiesIn(client.fetch(setting('a=1; HttpOnly', setting('b=2', '/'))))).to.equal('a=1; b=2');
    await client.fetch(setting('b=; Max-Age=0', setting('admin=3; Path=/admin; Max-Age=600')));
    await client.fetch(setting('foreign=4; Domain=example.test'));
    expect(await cookiesIn(client.fetch('/administrator'))).to.equal('a=1');
    expect(await cookiesIn(client.fetch('/admin/users'))).to.equal('admin=3; a=1');
    await client.fetch(setting('a=5; Path=/admin'));
    expect(await cookiesIn(client.fetch('/admin/users')), 'the longer path first').to.match(/a=5.*a=1/);
    const elsewhere = `http://localhost:${app.port}/`;
    expect(await cookiesIn(client.fetch(setting('c=6', elsewhere))), 'on another host').to.equal('');
  });

  it("shares none with another client, or with the server's handle", async (t) => {
    const scenario = scenarioFor(t);
    await scenario.client('A').fetch(setting('a=1'));
    await scenario.server.fetch(setting('server=2'));
    expect(await cookiesIn(scenario.client('A').fetch('/'))).to.equal('a=1');
    expect(await cookiesIn(scenario.client('B').fetch('/'))).to.equal('');
    expect(await cookiesIn(scenario.server.fetch('/'))).to.equal('');
  });

  it('sends back the bytes that it was given, in any encoding', { skip: isFirefox }, async (t) => {
    const client = scenarioFor(t).client();
    const cookies = [`utf8=${inUtf8('日本-voilà')}`, 'latin1=Zoë'];
    for (const cookie of cookies) await client.fetch(setting(cookie));
    expect((await cookiesIn(client.fetch('/'))).split('; ')).to.have.members(cookies);
  });

  if (!kind.capabilities.includes('browser')) return;

  it('sends the same bytes as its pages for a cookie that is not ASCII', { skip: isFirefox }, async (t) => {
    const client = scenarioFor(t).client();
    const cookies = ['page=日本', 'accent=Zoë', 'request=😀'].map(inUtf8);
    await client.visit(setting(cookies[0], setting(cookies[1])));
    await client.fetch(setting(cookies[2]));
    await client.visit('/');
    expect((await cookiesIn(client.fetch('/'))).split('; ')).to.have.members(cookies);
    expect((await client.screen.text('cookies')).slice(1, -1).split('; ')).to.have.members(cookies);
  });

  it('gives Firefox accents, and refuses what it would garble', { skip: !isFirefox }, async (t) => {
    const client = scenarioFor(t).client();
    await client.visit(setting(inUtf8('page=日本')));
    await client.fetch(setting(inUtf8('accent=Zoë')));
    expect((await cookiesIn(client.fetch('/'))).split('; ')).to.have.members(['page=日本', 'accent=Zoë'].map(inUtf8));
    expect((await errorOf(client.fetch(setting(inUtf8('a=日本'))))).message).to.include('beyond Latin-1');
  });

  it('sends a cookie with no name as its pages do', { skip: isWebKit || isFirefox }, async (t) => {
    const client = scenarioFor(t).client();
    await client.visit(setting('nameless'));
    expect(await cookiesIn(client.fetch('/'))).to.equal('nameless');
  });

  it('removes a partitioned cookie, whether a page or a request set it', { skip: isWebKit }, async (t) => {
    const client = scenarioFor(t).client();
    await client.visit(setting(`page=1; ${PARTITIONED}`));
    await client.fetch(setting(`request=2; ${PARTITIONED}`));
    expect((await cookiesIn(client.fetch('/'))).split('; ')).to.have.members(['page=1', 'request=2']);
    await client.fetch(setting(`page=; Max-Age=0; ${PARTITIONED}`));
    await client.visit(setting(`request=; Max-Age=0; ${PARTITIONED}`, '/'));
    expect(await client.screen.text('cookies')).to.equal('[]');
    expect(await cookiesIn(client.fetch('/'))).to.equal('');
  });

  it('keeps a partitioned cookie when a sign-out leaves out the attribute', { skip: isWebKit }, async (t) => {
    const client = scenarioFor(t).client();
    await client.fetch(setting(`id=1; ${PARTITIONED}`, setting('id=; Max-Age=0')));
    expect(await cookiesIn(client.fetch('/'))).to.equal('id=1');
  });

  it("does not send a cookie from another site's partition", { skip: isWebKit || isFirefox }, async (t) => {
    const client = scenarioFor(t).client();
    const framed = app.url + setting(`framed=1; ${PARTITIONED}`, '/');
    const other = await servePage(`<iframe src="${framed}"></iframe>`);
    let wasKept = false;
    app.server.on('request', ({ headers }) => (wasKept ||= headers.cookie === 'framed=1'));
    await client.visit(setting('', `http://localhost:${other.port}/`));
    await until(() => wasKept);
    expect(await cookiesIn(client.fetch('/'))).to.equal('');
  });

  it('shares cookies with its pages, in both directions', async (t) => {
    const client = scenarioFor(t).client();
    await client.fetch(setting('request=1; HttpOnly; SameSite=Strict'));
    expect(await client.screen.text('cookies')).to.equal('[request=1]');
    await client.visit(setting('page=2; HttpOnly'));
    expect(await cookiesIn(client.fetch('/'))).to.equal('request=1; page=2');
    await client.fetch(setting('page=; Expires=Thu, 01 Jan 1970 00:00:00 GMT'));
    await client.visit('/');
    expect(await client.screen.text('cookies')).to.equal('[request=1]');
  });

  it('hands a secure cookie to its pages on loopback, and drops one that a browser would', async (t) => {
    const client = scenarioFor(t).client();
    await client.fetch(setting('__Host-id=1; Secure; Path=/', setting('__Host-bad=2')));
    expect(await client.screen.text('cookies')).to.equal('[__Host-id=1]');
    expect(await cookiesIn(client.fetch('/'))).to.equal('__Host-id=1');
  });
}

module.exports = { cookieSuite };
