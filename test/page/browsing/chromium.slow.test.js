const { describe } = require('node:test');
const { chromiumClient } = require('../../../src');
const { browsingSuite } = require('./suite');

describe('browsing through Playwright', () => browsingSuite(chromiumClient()));
