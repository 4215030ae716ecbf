const { describe } = require('node:test');
const { agreesWithScreenshots } = require('./random-scenes');
const { gameOpener } = require('./suite');

describe('PixiJS, minified', () => agreesWithScreenshots(gameOpener('pixi.mjs')));
