const { describe } = require('node:test');
const { chromedriver, webDriverClient } = require('../../src');
const { browserSuite } = require('./acting/browser-suite');
const { pageSuite } = require('./acting/page-suite');

const kind = webDriverClient({ driver: chromedriver() });

describe('acting on a page through WebDriver', () => pageSuite(kind));
describe('driving a browser through WebDriver', () => browserSuite(kind));
