const { describe } = require('node:test');
const { chromiumClient } = require('../../src');
const { mainCases } = require('../helpers/main-cases');
const { browserSuite } = require('./acting/browser-suite');
const { pageSuite } = require('./acting/page-suite');

describe('acting on a page through Playwright', () => pageSuite(chromiumClient(), mainCases));
describe('driving a browser through Playwright', () => browserSuite(chromiumClient()));
