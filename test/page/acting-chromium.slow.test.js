const { describe } = require('node:test');
const { chromiumClient } = require('../../src');
const { otherCases } = require('../helpers/main-cases');
const { pageSuite } = require('./acting/page-suite');

describe('more acting on a page through Playwright', () => pageSuite(chromiumClient(), otherCases));
