const { describe } = require('node:test');
const { chromiumClient } = require('../../src');
const { mainCases } = require('../helpers/main-cases');
const { measuringSuite } = require('./suite');

describe('measuring through Playwright', () => measuringSuite(chromiumClient(), { choose: mainCases }));
