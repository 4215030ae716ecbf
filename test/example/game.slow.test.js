const { after, before, it } = require('node:test');
const { expect } = require('chai');
const { freePort, startService } = require('../../src/support/processes/start-service');
const { copyGame } = require('../../scripts/lib/game-copy');
const { pageOpener } = require('../helpers/clients');
const { expectExit } = require('../helpers/expectations');
const { Project, ROOT } = require('../helpers/project');

const openPage = pageOpener();
const project = new Project();
let url, server;

before(async () => {
  const PORT = String(await freePort());
  url = `http://127.0.0.1:${PORT}`;
  const command = [process.execPath, '--require', 'tsx/cjs', 'example/server/main.ts'];
  server = await startService({
    title: 'The game',
    command,
    cwd: copyGame(project.folder),
    env: { PORT, VERSION: 'v1' },
    readyUrl: url,
  });
});
after(() => server.close());

it('the WebGL canvas paints where its probe says', async () => {
  const page = await openPage({ viewport: { width: 390, height: 844 }, deviceScaleFactor: 2 });
  await page.goto(`${url}/?webgl`);
  const { nodes } = await page.evaluate('multiboundProbe.snapshot()');
  const { origin, right, up } = nodes.find(({ name }) => name === 'sign in').shape;
  const painted = await page.evaluate(
    async (png) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen.drawImage(image, 0, 0);
      const { data } = pen.getImageData(0, 0, image.width, image.height);
      let [left, top, far, bottom] = [Infinity, Infinity, 0, 0];
      for (let pixel = 0; pixel < data.length / 4; pixel++) {
        if (data[4 * pixel] - data[4 * pixel + 2] < 80) continue;
        const [x, y] = [pixel % image.width, Math.floor(pixel / image.width)];
        [left, top, far, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(far, x + 1), Math.max(bottom, y + 1)];
      }
      return [left, top, far, bottom].map((edge) => edge / 2);
    },
    (await page.screenshot()).toString('base64'),
  );
  [origin.x, origin.y + up.y, origin.x + right.x, origin.y].forEach((edge, index) =>
    expect(painted[index]).to.be.closeTo(edge, 0.6),
  );
});

// A few, since targets.test.js runs them all on the same clients.
it('unchanged scenarios pass on the three gate targets', async () => {
  const some = new Project();
  copyGame(some.folder, undefined, ['The main menu in portrait', 'Invalid moves', 'Games outlive a restart']);
  const result = await some.multibound(['gate', '--url', url, '--version-url', '/version', '--expect-version', 'v1']);
  expectExit(
    result,
    0,
    /Scenario +gate-api +gate-browser +gate-webgl\n/,
    /Games outlive a restart of the server( +not applicable){3}/,
  );
});

// The debugger lists ES modules too, which require.cache does not.
const SPY = `
process.on('exit', () => {
  const session = new (require('node:inspector').Session)();
  const loaded = new Set();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => loaded.add(/node_modules.(playwright|webdriver)/.exec(params.url)?.[1]));
  session.post('Debugger.enable');
  console.log('Drivers loaded: [' + [...loaded].filter(Boolean) + ']');
});`;

it('unit and api never load Playwright or WebDriver', async () => {
  const spy = new Project({ 'spy.js': SPY }).path('spy.js');
  for (const profile of ['unit', 'api']) {
    const result = await project.cucumber(['--profile', profile, '--require', spy], { MULTIBOUND_BROWSER: 'nothing' });
    expectExit(result, 0, 'Drivers loaded: []');
  }
});

it('the spy of that test sees both drivers', async () => {
  const code = `${SPY}; require('playwright-core'); import('webdriver');`;
  expectExit(await new Project({}, ROOT).exec(process.execPath, ['-e', code]), 0, '[playwright,webdriver]');
});

it('npm run test:unit passes its arguments on, and fails when they select nothing', async () => {
  expectExit(
    await new Project({}, ROOT).exec('npm', ['run', '--silent', 'test:unit', '--', '--tags', '@no-such-tag']),
    2,
    'No scenario passed',
  );
});
