const { describe } = require('node:test');
const { chromiumClient } = require('../../src');
const { mainCases } = require('../helpers/main-cases');
const { pageCases } = require('../helpers/scenarios');
const { seeingCases } = require('./seeing-tables');

describe('covers, waiting and lists, through Playwright', () => pageCases(chromiumClient(), seeingCases(mainCases)));

describe('the end of a scenario', () => require('./ending-suite').endingSuite(chromiumClient()));
