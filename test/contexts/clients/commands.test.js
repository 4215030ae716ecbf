const { describe, it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../../src');
const { counterProbe } = require('../../helpers/counter');
const { errorOf } = require('../../helpers/expectations');
const { scenarioOpener } = require('../../helpers/scenarios');
const { servePage } = require('../../helpers/servers');

const open = scenarioOpener();
const messageOf = async (work) => (await errorOf(work)).message;

describe('an api client', () => {
  const server = mb.directServer(() => ({ greet: (name) => `Hello, ${name}` }));
  const client = mb.apiClient({ commands: { sayHello: (api, name) => api.greet(name), 'sign out'() {} } });

  it("gives a command the server's API and the input", async () => {
    expect(await open({ server, client }).client().command('say hello', 'Ada')).to.equal('Hello, Ada');
  });

  it('lists its commands when one is unknown', async () => {
    for (const name of ['sign in', 'toString']) {
      expect(await messageOf(open({ server, client }).client().command(name))).to.equal(
        `The api client has no command "${name}". Its commands are: "sayHello", "sign out".`,
      );
    }
  });

  it('says how to tag a scenario that needs more', async () => {
    const NEEDS = {
      '"a" is typed into "b"': 'screen',
      '"a" is tapped': 'screen',
      '"a" has the text "b"': 'screen',
      'the page is at "/"': 'browser',
      'the next dialog is accepted': 'browser',
      'motion is reduced': 'emulation',
    };
    const scenario = open({ server, client });
    for (const [sentence, capability] of Object.entries(NEEDS)) {
      expect(await messageOf(scenario.perform(sentence)), sentence).to.include(`@needs:${capability}`);
    }
    expect(await messageOf(scenario.client().page())).to.include('@needs:playwright');
    expect(await messageOf(scenario.client().fetch('/'))).to.include('@needs:http');
  });

  it('refuses a command that is no function, and a target with no server', async () => {
    expect(() => mb.apiClient({ commands: { 'sign in': 'yes' } })).to.throw('commands["sign in"] must be a function');
    expect(await messageOf(open({ client }).client().command('sign out'))).to.include('needs a server');
  });
});

describe('the commands of a kind with a screen', () => {
  const commands = { 'add one': ({ screen }) => screen.tap('add one'), fail: () => 'the kind came first' };
  const client = mb.inMemoryClient((_api, viewport) => counterProbe(viewport), { commands });

  it("get the client's handle, and come before the probe's", async () => {
    const handle = open({ client }).client();
    await handle.command('add one');
    expect(await handle.command('taps')).to.equal(1);
    expect(await handle.command('fail')).to.equal('the kind came first');
  });

  it('are listed when there is no probe command to fall back on', async () => {
    const bare = mb.inMemoryClient(() => ({ ...counterProbe(), command: undefined }), { commands });
    expect(await messageOf(open({ client: bare }).client().command('add two'))).to.include('are: "add one", "fail".');
  });
});

it('client.page() gives the Playwright page of the tab in front, with the start page open', async () => {
  const { url } = await servePage('<a href="/help" target="_blank">Help</a>');
  const scenario = open({ server: mb.deployedServer({ url }), client: mb.chromiumClient() });
  await (await scenario.client().page()).getByRole('link').click();
  await scenario.perform('the newest tab is in front');
  expect((await scenario.client().page()).url()).to.equal(`${url}/help`);
});
