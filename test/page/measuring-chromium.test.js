const { describe } = require('node:test');
const { chromiumClient } = require('../../src');
const { measuringSuite } = require('./suite');

describe('measuring through Playwright', () => measuringSuite(chromiumClient()));
