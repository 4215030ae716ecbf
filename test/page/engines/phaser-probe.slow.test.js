const { describe, it } = require('node:test');
const { expect } = require('chai');
const { directServer, inMemoryClient } = require('../../../src');
const { phaserProbe } = require('../../../src/entries/engines');
const { errorOf } = require('../../helpers/expectations');
const { Project } = require('../../helpers/project');
const { scenarioOpener } = require('../../helpers/scenarios');
const { serveGame } = require('./suite');

const open = scenarioOpener();
const LOG = { name: 'log', text: 'nothing', at: [20, 560] };
const menu = (x) => ({ items: [{ name: 'play', at: [x, 100, 200, 100], button: true }, LOG] });

/** `build` gets the game once it runs. */
function inMemory(engine, build, config) {
  require('./games/headless-phaser');
  const Phaser = require(engine);
  const client = inMemoryClient(async (_, viewport) => {
    const scale = { mode: Phaser.Scale.FIT, autoCenter: Phaser.Scale.CENTER_BOTH };
    const game = new Phaser.Game({ type: Phaser.HEADLESS, width: 800, height: 600, scale, banner: false });
    const probe = await phaserProbe(game, viewport);
    await build(game, (await import('./games/phaser-scenes.mjs')).show);
    return probe;
  });
  return open({ server: directServer(() => ({})), client }, { viewport: { width: 800, height: 600 }, ...config });
}

const showing = (scene) => (game, show) => show(game, scene);

for (const engine of ['phaser', 'phaser3/dist/phaser.js']) {
  describe(`phaserProbe, on ${engine}`, () => {
    it('taps what is on top, in a canvas that is scaled and centred', async () => {
      const scene = menu(100);
      scene.items.unshift({ name: 'panel', at: [50, 50, 400, 300], button: true });
      const scenario = inMemory(engine, showing(scene));
      await scenario.perform('"play" is 200 px wide');
      await scenario.perform('the viewport is 400 by 800');
      await scenario.perform('"play" is 100 px wide', '"play" is tapped', '"log" has the text "play"');
    });

    it("takes a container's own word that it is disabled, though only its child takes input", async () => {
      function create() {
        const face = this.add.rectangle(0, 0, 100, 100, 0xffffff).setInteractive();
        Object.assign(this.add.container(300, 300, [face]), { name: 'buy', disabled: true });
      }
      const scenario = inMemory(engine, (game) => game.scene.add('Shop', { create }, true), { timeout: 0 });
      await scenario.perform('"buy" is disabled');
    });

    it('presses keys, and moves timers and tweens on', async () => {
      function create() {
        const ship = this.add.rectangle(300, 300, 100, 100, 0xffffff).setName('ship');
        this.input.keyboard.on('keydown-SPACE', () => {
          this.tweens.add({ targets: ship, scale: 2, duration: 60_000 });
          this.time.delayedCall(90_000, () => ship.destroy());
        });
      }
      await inMemory(engine, (game) => game.scene.add('Level', { create }, true)).perform(
        'time is paused',
        'the key "Space" is pressed',
        '30 seconds pass',
        '"ship" is 150 px wide',
        '61 seconds pass',
        '"ship" is not shown',
      );
    });
  });
}

it('checks in memory a drawing that was recorded in a browser', async () => {
  const { url } = await serveGame('phaser.mjs');
  const STEP = 'shapes conform to every rule in "menu.svg"';
  const project = new Project();
  const page = `${url}/?scene=${encodeURIComponent(JSON.stringify(menu(100)))}`;
  // Not the game's own size, so that its scale mode counts.
  const options = '--engine phaser --viewport 600x900 --timeout 60000 --out menu.svg'.split(' ');
  const { code, output } = await project.multibound(['record', '--url', page, ...options]);
  expect(code, output).to.equal(0);

  const config = { specsDir: project.folder, viewport: { width: 600, height: 900 } };
  await inMemory('phaser', showing(menu(100)), config).perform(STEP);
  const { message } = await errorOf(inMemory('phaser', showing(menu(160)), { ...config, timeout: 0 }).perform(STEP));
  expect(message).to.match(/"play"[^]*left/);
});
