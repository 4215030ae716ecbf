const { describe } = require('node:test');
const { chromiumClient } = require('../../src');
const { otherCases } = require('../helpers/main-cases');
const { pageCases } = require('../helpers/scenarios');
const { seeingCases } = require('./seeing-tables');

describe('more covers, waiting and lists, through Playwright', () =>
  pageCases(chromiumClient(), seeingCases(otherCases)));
