const { describe } = require('node:test');
const { chromiumClient } = require('../../../src');
const { soundnessSuite } = require('./suite');

describe('the evidence for exemptions', () => soundnessSuite(chromiumClient(), require('./evidence')));
describe('widgets', () => soundnessSuite(chromiumClient(), require('./widgets')));
