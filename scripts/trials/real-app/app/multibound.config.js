import { childProcessServer, chromiumClient, deployedServer } from 'multibound';

const devServers = childProcessServer({
  command: 'npx vite --port $PORT --strictPort',
  services: { api: { command: 'node api.js' } },
});

export default {
  targets: {
    browser: { server: devServers, client: chromiumClient() },
    gate: { server: deployedServer({}), client: chromiumClient() },
  },
};
