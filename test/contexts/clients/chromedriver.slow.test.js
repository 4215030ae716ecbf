const { describe, it } = require('node:test');
const { expect } = require('chai');
const { chromedriver, webDriverClient } = require('../../../src');
const { clientOpener } = require('../../helpers/clients');
const { errorOf } = require('../../helpers/expectations');
const { servePage } = require('../../helpers/servers');

describe('chromedriver() where the sandbox is unusable', { skip: process.platform !== 'linux' }, () => {
  const open = clientOpener();

  async function openWith(t, ...more) {
    // Root would be given --no-sandbox.
    t.mock.method(process, 'getuid', () => 1000);
    const args = ['--disable-namespace-sandbox', '--disable-setuid-sandbox', ...more];
    return open(webDriverClient({ driver: chromedriver({ args }) }), (await servePage('')).url);
  }

  it('says what to do', async (t) => {
    expect((await errorOf(openWith(t))).message).to.include("chromedriver({ args: ['--no-sandbox'] })");
  });

  it('starts once that is done', (t) => openWith(t, '--no-sandbox'));

  it('does not blame the sandbox for another refusal', async () => {
    const kind = webDriverClient({ driver: chromedriver(), capabilities: { pageLoadStrategy: 'never' } });
    expect((await errorOf(open(kind))).message)
      .to.include('refused')
      .and.not.to.include('sandbox');
  });
});
