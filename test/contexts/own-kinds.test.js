const { it } = require('node:test');
const { expect } = require('chai');
const { errorOf } = require('../helpers/expectations');
const { scenarioOpener } = require('../helpers/scenarios');

const open = scenarioOpener();

const USES = {
  'server-control': [(server) => server.restart(), 'restart'],
  http: [(server) => server.fetch('/'), 'http'],
};

for (const [capability, [use, part]] of Object.entries(USES)) {
  it(`a server kind that claims ${capability} is told that it has no ${part}`, async () => {
    const start = async () => ({ connect() {}, close: async () => undefined });
    const scenario = open({ server: { name: 'mine', capabilities: [capability], layers: [], start } });
    const error = await errorOf(use(scenario.server));
    expect(error.name).to.equal('InputError');
    expect(error.message).to.match(new RegExp(`"mine" lists the capability "${capability}".*has no "${part}"`));
  });
}

it('a client kind that claims a capability is not told to tag the scenario with it', async () => {
  const client = {
    name: 'mine',
    capabilities: ['browser'],
    layers: [],
    open: async () => ({ close: async () => undefined }),
  };
  const { message } = await errorOf(open({ client }).perform('the newest tab is in front'));
  expect(message)
    .to.include('lists the capability "browser", but has no showNewestTab()')
    .and.not.include('@needs:browser');
});
