const { describe } = require('node:test');
const { phaserSuite } = require('./phaser-suite');

describe('Phaser 4, minified', () => phaserSuite('phaser'));
