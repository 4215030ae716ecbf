const { describe } = require('node:test');
const MASK_SCENES = require('./mask-scenes');
const { engineSuite, gameOpener } = require('./suite');

describe('PixiJS, minified', () => engineSuite(gameOpener('pixi.mjs'), MASK_SCENES));
