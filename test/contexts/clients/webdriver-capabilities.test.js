const { describe, it } = require('node:test');
const { join } = require('node:path');
const { json } = require('node:stream/consumers');
const { expect } = require('chai');
const { geckodriver, webDriverClient } = require('../../../src');
const { clientOpener } = require('../../helpers/clients');
const { errorOf } = require('../../helpers/expectations');
const { serve } = require('../../helpers/servers');

describe('the page load strategy', () => {
  const open = clientOpener();

  async function strategyFor(capabilities) {
    let asked;
    const { url } = await serve(async (request, response) => {
      asked = (await json(request)).capabilities.alwaysMatch;
      response.writeHead(400, { 'content-type': 'application/json' });
      response.end(JSON.stringify({ value: { error: 'invalid argument', message: 'no browser here' } }));
    });
    await errorOf(open(webDriverClient({ endpoint: url, capabilities })));
    return asked.pageLoadStrategy;
  }

  it('is eager in Chromium', async () => {
    expect(await strategyFor({ browserName: 'chrome' })).to.equal('eager');
  });

  it("is the browser's own elsewhere, unless the capabilities say", async () => {
    expect(await strategyFor({ browserName: 'MiniBrowser' })).to.equal(undefined);
    expect(await strategyFor({ browserName: 'firefox', pageLoadStrategy: 'eager' })).to.equal('eager');
  });
});

describe('an endpoint without BiDi', () => {
  const open = clientOpener();
  const firefox = { browserName: 'firefox' };
  const VIEWPORT = JSON.stringify({ value: { width: 800, height: 600 } });

  /** `grant` gives the capabilities of a session that asks for BiDi, or nothing to refuse it. */
  async function endpointThat(grant) {
    const log = [];
    const { url } = await serve(async (request, response) => {
      const answer = (value, status = 200) =>
        response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify({ value }));
      if (request.method === 'DELETE') log.push('end');
      if (request.url !== '/session') return answer(request.url.endsWith('/sync') ? VIEWPORT : 'window');
      const { webSocketUrl } = (await json(request)).capabilities.alwaysMatch;
      log.push(webSocketUrl ? 'bidi' : 'classic');
      const capabilities = webSocketUrl ? grant(url) : {};
      if (capabilities) answer({ sessionId: 's', capabilities });
      else answer({ error: 'invalid argument', message: 'unknown capability' }, 400);
    });
    return { url, log };
  }

  for (const [name, grant, expected, reason] of [
    ['refuses the capability', () => undefined, ['bidi'], 'unknown capability'],
    ['ignores it', () => ({}), ['bidi', 'end'], 'does not offer BiDi'],
    ['has no socket', (url) => ({ webSocketUrl: url.replace('http', 'ws') }), ['bidi', 'end'], 'cannot be reached'],
  ]) {
    it(`is asked once, and then driven the classic way, if it ${name}`, async () => {
      const { url, log } = await endpointThat(grant);
      const kind = webDriverClient({ endpoint: url, capabilities: firefox });
      await (await open(kind)).close();
      expect((await open(kind)).warnings().join())
        .to.include('without BiDi')
        .and.include(reason);
      expect(log).to.deep.equal([...expected, 'classic', 'end', 'classic']);
    });
  }

  it('is an error with bidi: true', async () => {
    const { url } = await endpointThat(() => ({}));
    const kind = webDriverClient({ endpoint: url, capabilities: firefox, bidi: true });
    expect((await errorOf(open(kind))).message).to.include('does not offer BiDi');
  });

  it('is not asked with bidi: false, or for a browser with a profile of its own', async () => {
    const { url, log } = await endpointThat(() => ({}));
    await open(webDriverClient({ endpoint: url, capabilities: firefox, bidi: false }));
    await open(webDriverClient({ endpoint: url, capabilities: { 'moz:firefoxOptions': { args: ['-profile', 'p'] } } }));
    expect(log).to.deep.equal(['classic', 'classic']);
  });
});

describe('geckodriver()', () => {
  it('names a program that is missing, and the option that gives it', (t) => {
    const { PATH } = process.env;
    t.after(() => (process.env.PATH = PATH));
    // As under npm, where the webdriver package has put a script of that name.
    process.env.PATH = join(__dirname, '../../../node_modules/.bin');
    expect(() => geckodriver().command(1)).to.throw(/geckodriver is not on PATH.*driverPath/);
    expect(() => geckodriver().capabilities()).to.throw(/firefox is not on PATH.*executablePath/);
    expect(() => geckodriver({ executablePath: __dirname }).capabilities()).to.throw(/executablePath is .* no program/);
  });

  it('refuses options of the wrong type', () => {
    expect(() => geckodriver({ args: '-devtools' })).to.throw('args must be a list');
    expect(() => geckodriver({ prefs: 'a=1' })).to.throw('prefs must be an object');
  });
});
