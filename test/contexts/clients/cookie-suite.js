const { before, it } = require('node:test');
const { expect } = require('chai');
const { deployedServer } = require('../../../src');
const { cookieApp, cookiesIn, setting } = require('../../helpers/cookie-app');
const { scenarioOpener } = require('../../helpers/scenarios');
const { serve } = require('../../helpers/servers');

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

  if (!kind.capabilities.includes('browser')) return;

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
