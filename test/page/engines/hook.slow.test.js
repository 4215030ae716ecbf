const { before, it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../../src');
const { errorOf, expectExit } = require('../../helpers/expectations');
const { linkedProject } = require('../../helpers/project');
const { scenarioOpener } = require('../../helpers/scenarios');
const { PAINT_CANVAS, servePage } = require('../../helpers/servers');
const { serveGame } = require('./suite');

const open = scenarioOpener();
const inBrowser = (url, config) =>
  open({ server: mb.deployedServer({ url }), client: mb.chromiumClient({ engine: 'auto' }) }, config);
const CANVAS = `<canvas width="1200" height="600"></canvas>${PAINT_CANVAS}`;

let menu;
before(async () => (menu = await serveGame('pixi-menu-page.mjs')));

it('lets no step pass before the first frame, but for the HTML around the game', async () => {
  const scenario = inBrowser((await servePage('<button data-testid="start">Start</button>')).url, { timeout: 0 });
  await scenario.perform('"start" is shown');
  expect((await errorOf(scenario.perform('"game over" is not shown'))).message).to.include(
    'no game has drawn its first frame',
  );
});

it('refuses a version that it does not know', async () => {
  const script = `__PIXI_RENDERER_INIT__({ canvas: document.querySelector('canvas'), view: {}, runners: { postrender: { add: (it) => it.postrender({}) } } }, '9.0.0')`;
  const scenario = inBrowser((await servePage(`${CANVAS}<script>${script}</script>`)).url);
  const { name, message } = await errorOf(scenario.perform('"ship" is not shown'));
  expect([name, message]).to.deep.equal([
    'InputError',
    'The game runs on PixiJS 9.0.0, and Multibound knows only version 8. Give the game a probe.',
  ]);
});

it('injects nothing without an engine', async () => {
  const scenario = open({ server: mb.deployedServer({ url: menu.url }), client: mb.chromiumClient() });
  expect(await (await scenario.client().page()).evaluate(() => typeof window.__PIXI_RENDERER_INIT__)).to.equal(
    'undefined',
  );
});

it('an audit says that it cannot see into a canvas', async () => {
  const project = linkedProject();
  expectExit(
    await project.multibound(['audit', '--url', (await servePage(CANVAS)).url]),
    2,
    'cannot see into canvas',
    '--engine auto',
  );
  const withHeading = await servePage(`<h1>Chart</h1>${CANVAS}`);
  expectExit(
    await project.multibound(['audit', '--url', withHeading.url]),
    0,
    'Warning: The audit cannot see into canvas',
  );
  expectExit(await project.multibound(['audit', '--url', menu.url, '--engine', 'pixi']), 0, 'The layout is sound');
});

it('init finds the engine, and its drawing is then checked with no browser', async () => {
  const project = linkedProject();
  expectExit(await project.multibound(['init', '--url', menu.url]), 0, "engine: 'pixi'");
  expect(project.read('features/layout.feature')).to.include('shapes conform to every rule in');
  expect(project.read('specs-svg/Page.svg')).to.include('id="start-button.outer"');
  expectExit(await project.multibound(['run']), 0);

  // PixiJS reads it, and Node 20 has none.
  globalThis.navigator ??= { userAgent: '' };
  const { Container, EventBoundary } = await import('pixi.js');
  await import('pixi.js/events');
  const { Menu } = await import('./games/pixi-menu.mjs');
  const { pixiProbe } = require('../../../src/entries/engines');
  const menuInMemory = new Menu();
  const stage = new Container({ children: [menuInMemory] });
  const client = mb.inMemoryClient((_, viewport) => pixiProbe({ stage, viewport, events: new EventBoundary(stage) }));
  const scenario = open({ client }, { timeout: 0, specsDir: project.path('specs-svg') });
  await scenario.perform(
    'shapes conform to every rule in "Page.svg"',
    '"start button" is tapped',
    '"logo" is not shown',
  );
  Object.assign(menuInMemory.logo, { visible: true });
  menuInMemory.startButton.x += 40;
  expect((await errorOf(scenario.perform('shapes conform to every rule in "Page.svg"'))).message).to.include(
    'must move 32 px left',
  );
});
