import * as Phaser from 'phaser';
import { show } from './phaser-scenes.mjs';

const scale = { mode: Phaser.Scale.FIT, autoCenter: Phaser.Scale.CENTER_BOTH };
const spied = Function.prototype.bind;
const game = new Phaser.Game({
  type: Phaser.WEBGL,
  width: 800,
  height: 600,
  scale,
  banner: false,
  audio: { noAudio: true },
});
const nextFrame = () => new Promise((resolve) => game.events.once('postrender', resolve));

const COMMANDS = {
  show: (scene) => show(game, scene),
  'is bind put back': () => Function.prototype.bind !== spied,
  'claim url': (url) => void (game.config.gameURL = url),
};

window.multiboundProbe = {
  async command(name, input) {
    if (!game.loop.running) game.loop.wake();
    await nextFrame();
    const result = COMMANDS[name](input);
    await nextFrame();
    if (input?.still) game.loop.sleep();
    return result;
  },
};

// For `record`, which sends no commands.
const asked = new URLSearchParams(location.search).get('scene');
if (asked) game.events.once('poststep', () => show(game, JSON.parse(asked)));
