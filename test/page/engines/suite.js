const { before, it } = require('node:test');
const { expect } = require('chai');
const { chromiumClient, deployedServer } = require('../../../src');
const { errorOf } = require('../../helpers/expectations');
const { scenarioOpener, sharedClient } = require('../../helpers/scenarios');
const SCENES = require('./scenes');
const { serveGame } = require('./serve-game');

/** Gives a function that shows a scene in the game, and returns a scenario that waits and one that does not. */
function gameOpener(file, options) {
  const open = scenarioOpener();
  const client = sharedClient(chromiumClient({ engine: 'auto' }));
  let url;
  before(async () => ({ url } = await serveGame(file, options)));
  return async (scene) => {
    const [target, viewport] = [
      { server: deployedServer({ url }), client },
      { width: 800, height: 600 },
    ];
    const [waiting, hasty] = [open(target, { viewport }), open(target, { viewport, timeout: 0 })];
    await waiting.client().command('show', scene);
    await waiting.perform('the key "Shift" is pressed');
    return { waiting, hasty };
  };
}

async function check({ steps, says }, { waiting, hasty }) {
  await waiting.perform(says ? steps.slice(0, -1) : steps);
  if (says) expect((await errorOf(hasty.perform(steps.at(-1)))).message).to.match(says);
}

/** `show` is as from `gameOpener`. `more` has scenes of the engine's own, and `false` for one that it cannot build. */
function engineSuite(show, more = {}) {
  for (const [name, scene] of Object.entries({ ...SCENES, ...more })) {
    it(name, { skip: !scene }, async () => check(scene, await show({ ...scene, says: undefined })));
  }
}

module.exports = { engineSuite, gameOpener, serveGame };
