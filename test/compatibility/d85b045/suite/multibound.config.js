const mb = require('multibound');
const { connect, createKiosk, createLibrary, createSite } = require('./app');

const commands = { 'sign in': (client, name) => client.fetch('/session', { method: 'POST', body: name }) };
const browser = mb.chromiumClient({ commands });
const direct = mb.directServer(createLibrary);
const kiosk = ['kiosk', 'keyboard', 'text'];

const terminal = {
  name: 'terminal',
  capabilities: ['screen', 'resize'],
  layers: ['the terminal'],
  async open({ viewport }) {
    const probe = createKiosk(viewport);
    return {
      measure: async () => ({ layout: mb.layoutFromSnapshot(probe.snapshot(), 'The terminal') }),
      tap: async (point) => probe.tap(point),
      resize: async (size) => probe.resize(size),
      command: async (name, input) => probe.command(name, input),
      close: async () => {},
    };
  },
};

module.exports = mb.defineConfig({
  viewport: { width: 800, height: 600 },
  artifacts: { status: '#status', 'search button': { role: 'button', name: 'Look it up' } },
  targets: {
    browser: {
      server: mb.childProcessServer({ command: [process.execPath, 'server.js'], ready: '/version', connect }),
      client: browser,
      otherClients: [mb.apiClient()],
    },
    api: {
      server: mb.inProcessServer({ handler: ({ dataDir }) => createSite(dataDir), connect }),
      client: mb.apiClient(),
    },
    memory: {
      server: direct,
      client: mb.inMemoryClient((api, viewport) => createKiosk(viewport)),
      capabilities: kiosk,
      timeout: 0,
    },
    probe: {
      server: mb.childProcessServer({ command: [process.execPath, 'server.js'], connect }),
      client: mb.httpProbeClient({ command: [process.execPath, 'kiosk.js'] }),
      capabilities: kiosk,
    },
    terminal: { server: direct, client: terminal, capabilities: ['kiosk'], timeout: 0 },
    gate: { server: mb.deployedServer({ connect }), client: browser, otherClients: [mb.apiClient()] },
  },
});
