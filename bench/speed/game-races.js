const { chromiumClient, deployedServer, isShown } = require('../../dist');
const { judgeAtRest } = require('../../dist/screen/check-layout');
const { Resources } = require('../../dist/support/resources');
const { serveGame } = require('../../test/page/engines/serve-game');
const { ROUNDS } = require('./projects');
const { interleave } = require('./timing');

/** A field of small tiles, and one ship over them. */
function sceneOf(objects) {
  const tile = (index) => ({ name: 'tile', at: [(index % 100) * 8, Math.floor(index / 100) * 8, 6, 6] });
  return {
    items: [
      ...Array.from({ length: objects - 1 }, (_, index) => tile(index)),
      { name: 'ship', at: [100, 100, 60, 40] },
    ],
  };
}

/** Both scenes are shown in turn in one page, since two games would compete for the processor. */
async function game() {
  const worker = new Resources();
  const setup = { worker, patience: 60_000, viewport: { width: 800, height: 600 }, artifacts: {} };
  const server = await deployedServer({ url: (await serveGame('pixi.mjs')).url }).start(setup);
  const client = await chromiumClient({ engine: 'pixi' }).open({ ...setup, server });
  const step = () => judgeAtRest(client, isShown('ship'), { tolerance: 0.5, timeout: 30_000 });
  const stepOn = (objects) => async () => {
    await client.command('show', sceneOf(objects));
    await step();
    const start = performance.now();
    const { findings } = await step();
    if (findings[0].problems.length > 0) throw new Error(findings[0].problems.join());
    return { ms: performance.now() - start };
  };
  const samples = await interleave(ROUNDS * 2, stepOn(5000), stepOn(500)).finally(() => worker.close());
  return [['A step on 5,000 PixiJS objects', 'our own 500', ...samples]];
}

module.exports = { game };
