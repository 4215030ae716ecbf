const { describe } = require('node:test');
const { phaserSuite } = require('./phaser-suite');

describe('Phaser 3, minified', () => phaserSuite('phaser3'));
