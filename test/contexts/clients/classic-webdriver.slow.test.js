const { describe } = require('node:test');
const { chromedriver, webDriverClient } = require('../../../src');
const { browserSuite } = require('../../page/acting/browser-suite');
const { browsingSuite } = require('../../page/browsing/suite');

const kind = webDriverClient({ driver: chromedriver(), bidi: false });

describe('driving a browser through classic WebDriver', () => browserSuite(kind));
describe('browsing through classic WebDriver', () => browsingSuite(kind));
