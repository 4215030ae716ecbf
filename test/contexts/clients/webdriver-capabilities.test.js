const { describe, it } = require('node:test');
const { json } = require('node:stream/consumers');
const { expect } = require('chai');
const { webDriverClient } = require('../../../src');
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
