const { it } = require('node:test');
const { expect } = require('chai');
const { errorOf } = require('../../helpers/expectations');
const OWN_SCENES = require('./phaser-scenes');
const { agreesWithScreenshots } = require('./random-scenes');
const { engineSuite, gameOpener } = require('./suite');

/** `engine` is the package to bundle. */
function phaserSuite(engine) {
  const show = gameOpener('phaser.mjs', { alias: { phaser: engine } });
  const items = [{ name: 'ship', at: [100, 100, 200, 100] }];
  engineSuite(show, OWN_SCENES);
  agreesWithScreenshots(show, ['rectangle', 'graphics', 'image']);

  it('puts bind back', async () => {
    const { waiting } = await show({ items });
    expect(await waiting.client().command('is bind put back')).to.equal(true);
  });

  it('refuses a version that it does not know', async () => {
    const { waiting, hasty } = await show({ items });
    await waiting.client().command('claim url', 'https://phaser.io/v501');
    const { message } = await errorOf(hasty.perform('"ship" is shown'));
    await waiting.client().command('claim url', '');
    expect(message).to.include('runs on Phaser 5.1, and Multibound knows only');
  });
}

module.exports = { phaserSuite };
