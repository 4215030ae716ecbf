const { existsSync } = require('node:fs');
const { networkInterfaces } = require('node:os');
const { after, before, describe, it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../../src');
const { Resources } = require('../../../src/support/resources');
const { errorOf, processesUsing, until } = require('../../helpers/expectations');
const { newFolder } = require('../../helpers/project');

const command = [process.execPath, require.resolve('../../helpers/reporting-process')];
const hasIPv6 = Object.values(networkInterfaces()).some((each) => each.some(({ address }) => address === '::1'));
const sharedWorker = new Resources();
after(() => sharedWorker.close());
const start = (options, worker = sharedWorker) => mb.childProcessServer(options).start({ worker, patience: 20_000 });
const ask = async (url) => (await fetch(url)).json();

describe('a server of several processes', () => {
  const worker = new Resources();
  const mark = newFolder();
  let server, main, api;
  after(() => worker.close());
  before(async () => {
    const options = {
      command: ({ port, ports, urls }) => [...command, `${port}`, `${ports.authApi}`, urls.authApi],
      env: ({ urls }) => ({ PROXY_TO: `${urls.authApi}/v1`, MARK: mark }),
      services: { authApi: { command, ready: '/status/401', env: { MARK: mark } } },
      apiAt: 'authApi',
      connect: (http) => ({ report: async () => (await http.fetch('/')).json() }),
    };
    server = await start(options, worker);
    [main, api] = await Promise.all([ask(server.address.url), server.connect().report()]);
  });

  it("tells each its own port, the other's, and one data folder", () => {
    expect(main.env.PORT).not.to.equal(api.env.PORT);
    expect(main.env).to.include({ AUTH_API_PORT: api.env.PORT, DATA_DIR: api.env.DATA_DIR });
    expect(api.env).to.include({ MAIN_PORT: main.env.PORT, MAIN_URL: new URL(server.address.url).origin });
    expect(main.args).to.deep.equal([main.env.PORT, api.env.PORT, `http://localhost:${api.env.PORT}`]);
    expect(main.env.PROXY_TO).to.equal(`${main.env.AUTH_API_URL}/v1`);
    expect(api.env).not.to.have.property('PROXY_TO');
  });

  it('sends fetch to the service at apiAt, and lets the processes reach each other', async () => {
    expect((await (await server.http.fetch('/')).json()).pid).to.equal(api.pid);
    expect((await ask(`${server.address.url}via/AUTH_API`)).pid).to.equal(api.pid);
    expect((await (await server.http.fetch('/via/MAIN')).json()).pid).to.equal(main.pid);
  });

  it('restarts them all on the same ports', async () => {
    await server.restart();
    const again = [await ask(server.address.url), await server.connect().report()];
    expect(again.map(({ env }) => env.PORT)).to.deep.equal([main.env.PORT, api.env.PORT]);
    expect(processesUsing(mark).map(Number)).to.have.members(again.map(({ pid }) => pid));
    for (const { pid } of again) expect(pid).not.to.be.oneOf([main.pid, api.pid]);
  });

  it('names the service that died, and then stops the rest', async () => {
    await errorOf(server.http.fetch('/die'));
    const death = /^The service "authApi" .* exited with code 9[^]*out of ink/;
    await until(async () => death.test((await errorOf(server.http.fetch('/'))).message));
    expect((await errorOf(server.close())).message).to.match(death);
    await worker.close();
    expect(processesUsing(mark)).to.deep.equal([]);
    expect(existsSync(main.env.DATA_DIR)).to.equal(false);
  });
});

it('stops the services when a later process does not start', async () => {
  const mark = newFolder();
  const broken = { command: [process.execPath, '-e', 'console.log("no" + " queue"); process.exit(3)'] };
  const { message } = await errorOf(start({ command, services: { api: { command, env: { mark } }, jobs: broken } }));
  expect(message).to.match(/^The service "jobs" .* exited with code 3. Its output ends:\n {2}no queue$/);
  expect(processesUsing(mark)).to.deep.equal([]);
});

it('blames a service that dies while the main process is starting', async () => {
  const neverReady = 'fetch(process.env.API_URL + "/die").catch(() => {}); setInterval(() => {}, 1000)';
  const { message } = await errorOf(
    start({ command: [process.execPath, '-e', neverReady], services: { api: { command } } }),
  );
  expect(message).to.match(/^The service "api" .* exited with code 9/);
});

it('finds a process that listens on ::1 alone', { skip: !hasIPv6 }, async () => {
  const env = { LISTEN_ON: '::1' };
  const { address } = await start({ command, env, services: { api: { command, env } } });
  expect((await ask(`${address.url}via/API`)).env.MAIN_PORT).to.equal(new URL(address.url).port);
});

describe('a named ready path', { concurrency: true }, () => {
  for (const status of [302, 403]) {
    it(`may answer ${status}`, async () => {
      const { address } = await start({ command, ready: `/status/${status}` });
      expect(address.url).to.match(/^http:\/\/127\.0\.0\.1:\d+\/$/);
      expect((await ask(address.url)).env).not.to.have.property('MAIN_URL');
    });
  }

  for (const status of [404, 503]) {
    it(`may not answer ${status}`, async () => {
      // The answers come from a server that is up already, so that a slow start cannot use up the time-out.
      const main = { command: [process.execPath, '-e', 'setInterval(() => {}, 1000)'], readyTimeout: 1000 };
      const { address } = await start({ command });
      const { message } = await errorOf(start({ ...main, ready: `${address.url}status/${status}` }));
      expect(message).to.include(`within 1000 ms (HTTP ${status})`);
    });
  }
});

const MISTAKES = [
  [{ services: [] }, 'services must be an object'],
  [{ services: { api: 'node api.js' } }, '"api" needs a command'],
  [{ services: { api: { command, redy: '/' } } }, 'Did you mean "ready"?'],
  [{ services: { main: { command } } }, 'MAIN_PORT is taken'],
  [{ services: { myApi: { command }, 'my-api': { command } } }, 'MY_API_PORT is taken'],
  [{ services: { 'my api': { command } } }, 'needs a name of letters'],
  [{ services: { api: { command } }, apiAt: 'apy' }, 'It has: "api"'],
];

it('refuses services that are wrongly written', () => {
  for (const [options, words] of MISTAKES) expect(() => mb.childProcessServer({ command, ...options })).to.throw(words);
});
