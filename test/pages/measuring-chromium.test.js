const { describe } = require('node:test');
const { chromiumClient } = require('../../dist');
const { measuringSuite } = require('./suite');

describe('measuring through Playwright', () => measuringSuite(chromiumClient()));
