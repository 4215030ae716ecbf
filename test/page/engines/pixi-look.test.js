const { it } = require('node:test');
const { expect } = require('chai');
const { chromiumClient } = require('../../../src');
const { judgeAtRest } = require('../../../src/screen/check-layout');
const { recordScreen } = require('../../../src/screen/record/record');
const { parseDrawing } = require('../../../src/specs/drawing/read-drawing');
const { looksAs } = require('../../../src/specs/look/looks-as');
const { clientOpener } = require('../../helpers/clients');
const { serveGame } = require('./serve-game');

const open = clientOpener();

it('a sprite may move, but fails its look if its texture is swapped or missing', async () => {
  const { url } = await serveGame('pixi-sprites.mjs');
  const client = await open(chromiumClient({ engine: 'pixi' }), url, { viewport: { width: 400, height: 300 } });
  await client.command('show', { texture: 'coin' });
  const { svg } = await recordScreen(client, { margin: 8, timeout: 20_000 });
  const specification = looksAs(parseDrawing(svg.toString(), 'Game.svg'));
  async function problemsWith(scene) {
    await client.command('show', scene);
    const { findings } = await judgeAtRest(client, specification, { tolerance: 0.5, timeout: 20_000 }, false);
    return findings
      .flatMap(({ artifact, problems }) => problems.map((problem) => `${artifact}: ${problem}`))
      .join('\n');
  }

  expect(await problemsWith({ texture: 'coin', x: 200.5, score: 2750 })).to.equal('');
  expect(await problemsWith({ texture: 'star' })).to.match(/^prize: a picture has changed[^\n]*$/);
  expect(await problemsWith({})).to.match(/^prize: [^\n]*$/);
});
