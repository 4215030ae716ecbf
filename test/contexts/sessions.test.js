const { describe, it } = require('node:test');
const { expect } = require('chai');
const { apiClient, deployedServer, inProcessServer } = require('../../src');
const { errorOf } = require('../helpers/expectations');
const { scenarioOpener } = require('../helpers/scenarios');
const { serve } = require('../helpers/servers');

function app({ url, headers }, response) {
  const name = /^\/sign-in\/(\w+)/.exec(url)?.[1];
  response.writeHead(200, name ? { 'set-cookie': `user=${name}; Path=/` } : {}).end(headers.cookie ?? '');
}

describe('the sessions of an api client', () => {
  const open = scenarioOpener();
  const client = apiClient();

  /** Runs a scenario for each name, and gives the names for which it had to sign in. */
  async function signInsOf(server, names) {
    const signIns = [];
    for (const name of names) {
      const handle = open({ server, client }).client();
      await handle.session(name, () => (signIns.push(name), handle.fetch(`/sign-in/${name}`)));
      expect(await (await handle.fetch('/me')).text()).to.equal(`user=${name}`);
    }
    return signIns;
  }

  it('start once for each name and server', async () => {
    for (const { url } of [await serve(app), await serve(app)])
      expect(await signInsOf(deployedServer({ url }), ['ada', 'bob', 'ada'])).to.eql(['ada', 'bob']);
  });

  it('start each time on a server that each scenario makes anew', async () => {
    expect(await signInsOf(inProcessServer({ handler: () => app }), ['ada', 'ada'])).to.eql(['ada', 'ada']);
  });

  it('are not kept after a sign-in that failed', async () => {
    const server = deployedServer({ url: (await serve(app)).url });
    const failing = (handle) => handle.fetch('/sign-in/eve').then(() => Promise.reject(new Error('locked')));
    expect((await errorOf(open({ server, client }).client().session('ada', failing))).message).to.equal('locked');
    expect(await signInsOf(server, ['ada'])).to.eql(['ada']);
  });
});
