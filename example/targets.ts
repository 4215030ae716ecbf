import { join } from 'node:path';
import {
  androidClient,
  childProcessServer,
  chromedriver,
  chromiumClient,
  deployedServer,
  directServer,
  geckodriver,
  httpProbeClient,
  inMemoryClient,
  inProcessServer,
  webDriverClient,
  webKitGtk,
  type ClientKind,
  type ServerKind,
  type Target,
} from 'multibound';
import { headlessProbe } from './client/headless-probe';
import { httpApi as connect } from './client/http-api';
import type { GameApi } from './game-api';
import { GameService } from './server/game-service';
import { gameHandler } from './server/handler';
import { folderStore, memoryStore } from './server/stores';

const { WEBDRIVER_URL, WEBDRIVER_CAPABILITIES = '{}', APPIUM_URL } = process.env;
const tsNode = (file: string): string[] => [process.execPath, '--require', 'ts-node/register', join(__dirname, file)];

const direct = directServer<GameApi>(() => new GameService(memoryStore()));
const inProcess = inProcessServer({
  handler: ({ dataDir }) => gameHandler(new GameService(folderStore(dataDir))),
  connect,
});
const child = childProcessServer({ command: tsNode('server/main.ts'), ready: '/version', connect });
const slot = deployedServer({ connect });

const inMemory = inMemoryClient(headlessProbe);
const dom = { layer: 'the DOM renderer' };
const browser = chromiumClient(dom);
const webgl = chromiumClient({ layer: 'the WebGL renderer', startPage: '?webgl' });
const remote = webDriverClient({
  ...dom,
  endpoint: WEBDRIVER_URL ?? 'http://127.0.0.1:4444',
  capabilities: JSON.parse(WEBDRIVER_CAPABILITIES),
});

const pair = (server: ServerKind<GameApi>, client: ClientKind<GameApi>): Target<GameApi> => ({
  server,
  client,
  otherClients: [inMemory],
});

export const targets: Record<string, Target<GameApi>> = {
  // An in-memory client has finished by the time that its tap returns, so there is little to wait for.
  unit: { ...pair(direct, inMemory), timeout: 0 },
  'in-process': { ...pair(inProcess, inMemory), timeout: 0 },
  api: { ...pair(child, inMemory), timeout: 0 },
  browser: pair(child, browser),
  webgl: pair(child, webgl),
  probe: pair(child, httpProbeClient({ command: tsNode('client/headless-main.ts') })),

  webdriver: pair(child, webDriverClient({ ...dom, driver: chromedriver() })),
  firefox: pair(child, webDriverClient({ layer: 'Firefox', driver: geckodriver() })),
  webkit: pair(child, webDriverClient({ layer: 'WebKit', driver: webKitGtk() })),
  // Two workers that each held one of a Grid's two slots would wait for a second for ever. A device is one slot.
  remote: { server: child, client: remote, laterClients: inMemory },
  android: { server: child, client: androidClient({ ...dom, endpoint: APPIUM_URL }), laterClients: inMemory },

  'gate-api': { ...pair(slot, inMemory), timeout: 0 },
  'gate-browser': pair(slot, browser),
  'gate-webgl': pair(slot, webgl),
};
