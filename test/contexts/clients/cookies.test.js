const { describe, it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../../src');
const { cookieApp, cookiesIn, setting } = require('../../helpers/cookie-app');
const { scenarioOpener } = require('../../helpers/scenarios');
const { serve } = require('../../helpers/servers');
const { cookieSuite } = require('./cookie-suite');

const COOKIE_APP = require.resolve('../../helpers/cookie-app');

describe('client.fetch on an api client', () => cookieSuite(mb.apiClient()));
describe('client.fetch in Chromium', () => cookieSuite(mb.chromiumClient()));

describe("an api client's commands have its cookies", () => {
  const open = scenarioOpener();
  const connect = (http) => ({ set: (cookie) => http.fetch(setting(cookie)), list: () => cookiesIn(http.fetch('/')) });
  const client = mb.apiClient({ commands: { set: (api, cookie) => api.set(cookie), list: (api) => api.list() } });
  const SERVERS = {
    inProcessServer: () => mb.inProcessServer({ handler: () => cookieApp, connect }),
    childProcessServer: () => mb.childProcessServer({ command: [process.execPath, COOKIE_APP], connect }),
    deployedServer: async () => mb.deployedServer({ url: (await serve(cookieApp)).url, connect }),
  };

  for (const [name, makeServer] of Object.entries(SERVERS)) {
    it(`on ${name}`, async () => {
      const scenario = open({ server: await makeServer(), client });
      await scenario.client('A').command('set', 'command=1');
      await scenario.client('A').fetch(setting('request=2; Secure'));
      expect(await scenario.client('A').command('list')).to.equal('command=1; request=2');
      expect(await scenario.client('B').command('list')).to.equal('');
      expect(await (await scenario.server.api()).list()).to.equal('');
    });
  }
});
