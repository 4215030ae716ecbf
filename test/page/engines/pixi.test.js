const { describe } = require('node:test');
const { engineSuite, gameOpener } = require('./suite');

describe('PixiJS, minified', () => engineSuite(gameOpener('pixi.mjs')));
