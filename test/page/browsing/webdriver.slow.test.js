const { describe } = require('node:test');
const { chromedriver, webDriverClient } = require('../../../src');
const { browsingSuite } = require('./suite');

describe('browsing through WebDriver', () => browsingSuite(webDriverClient({ driver: chromedriver() })));
