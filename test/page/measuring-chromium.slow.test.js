const { describe } = require('node:test');
const { chromiumClient } = require('../../src');
const { otherCases } = require('../helpers/main-cases');
const { measuringSuite } = require('./suite');

describe('more measuring through Playwright', () => measuringSuite(chromiumClient(), { choose: otherCases }));
