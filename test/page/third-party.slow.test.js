// Pages whose CSS and scripts come from npm packages, not from us.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { it } = require('node:test');
const { expect } = require('chai');
const { chromiumClient, isNotShown, isShown } = require('../../src');
const { judgeAtRest } = require('../../src/screen/check-layout');
const { tapArtifact } = require('../../src/screen/actions');
const { isAligned, isFullyOnScreen, isPlaced } = require('../../src/specs/judging/relations');
const { cornersOf } = require('../../src/geometry/parallelogram');
const { clientOpener } = require('../helpers/clients');
const { errorOf, until } = require('../helpers/expectations');
const { ROOT } = require('../helpers/project');
const { html, serve } = require('../helpers/servers');

const open = clientOpener();
const LONG_TIMEOUT = 20_000;

async function openWith(body) {
  const { url } = await serve(({ url: path }, response) => {
    if (!/^\/(node_modules|dist)\//.test(path)) return html(response, body);
    response
      .writeHead(200, { 'content-type': path.endsWith('css') ? 'text/css' : 'text/javascript' })
      .end(readFileSync(join(ROOT, path)));
  });
  const client = await open(chromiumClient(), url);
  const holds = async (specification) => {
    const { findings } = await judgeAtRest(client, specification, { tolerance: 0.5, timeout: LONG_TIMEOUT });
    expect(findings.flatMap(({ problems }) => problems)).to.deep.equal([]);
  };
  return { client, holds, tap: (name, timeout = LONG_TIMEOUT) => tapArtifact(client, name, timeout) };
}

it("follows Bootstrap's dropdown, collapse, off-canvas panel and modal", async () => {
  const toggle = (kind) =>
    `<button class="btn btn-primary" data-testid="open ${kind}" data-bs-toggle="${kind}" data-bs-target="#${kind}">${kind}</button>`;
  const { holds, tap } = await openWith(`<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">
    <div class="spinner-border"><span class="visually-hidden" data-testid="loading">Loading</span></div>
    <div class="dropdown">${toggle('dropdown')}<ul class="dropdown-menu" data-testid="menu"><li><a class="dropdown-item" data-testid="item">Item</a></ul></div>
    ${['collapse', 'offcanvas', 'modal'].map(toggle).join('')}
    <div class="collapse" id="collapse"><p class="card m-0" data-testid="details">Details</p></div><p data-testid="after">After</p>
    <div class="offcanvas offcanvas-end" id="offcanvas" data-testid="panel"><button class="btn-close" data-testid="close" data-bs-dismiss="offcanvas"></button></div>
    <div class="modal fade" id="modal" data-testid="screen"><div class="modal-dialog modal-dialog-centered"><div class="modal-content" data-testid="dialog">Sure?</div></div></div>
    <script src="/node_modules/bootstrap/dist/js/bootstrap.bundle.js"></script>`);
  for (const name of ['loading', 'menu', 'details', 'panel', 'dialog']) await holds(isNotShown(name));
  await tap('open dropdown');
  await holds(isPlaced('menu', 'below', 'open dropdown', { least: 2, most: 2 }));
  await tap('item');
  await tap('open collapse');
  await holds(isPlaced('details', 'above', 'after', { least: 0, most: 0 }));
  await tap('open offcanvas');
  await holds(isFullyOnScreen('panel'));
  await tap('close');
  await tap('open modal');
  await holds(isAligned('dialog', 'screen', 'centre'));
  expect((await errorOf(tap('open collapse', 0))).message).to.include('covered by div#modal');
});

it('measures and taps a turned sprite in a PixiJS scene, through the probe helper', async () => {
  const { client, holds, tap } =
    await openWith(`<body style="margin:30px"><script src="/node_modules/pixi.js/dist/pixi.min.js"></script>
    <script type="module">
      import { exposeProbe, transformedBox } from '/dist/probe.mjs';
      const app = new PIXI.Application();
      await app.init({ width: 200, height: 100, resolution: 2, preference: 'webgl' });
      document.body.append(app.canvas);
      const world = app.stage.addChild(new PIXI.Container({ x: 100, y: 10, angle: 90 }));
      const ship = world.addChild(new PIXI.Graphics({ eventMode: 'static' }).rect(0, 0, 60, 20).fill('red'));
      let taps = 0;
      ship.on('pointertap', () => taps++);
      app.render();
      exposeProbe({
        element: app.canvas,
        command: () => taps,
        snapshot() {
          const { a, b, c, d, tx, ty } = ship.worldTransform;
          return { viewport: app.screen, shapes: { ship: transformedBox(ship.getLocalBounds(), [a, b, c, d, tx, ty]) } };
        },
      });
    </script>`);
  await holds(isShown('ship'));
  const corners = cornersOf((await client.measure(['ship'])).layout.candidates('ship')[0].shape);
  expect(corners.map(({ x, y }) => [Math.round(x), Math.round(y)])).to.deep.equal([
    [230, 50],
    [230, 170],
    [190, 170],
    [190, 50],
  ]);
  await tap('ship');
  await until(async () => (await client.command('taps')) === 1);
});
