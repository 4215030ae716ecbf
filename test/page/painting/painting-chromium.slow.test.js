const { describe } = require('node:test');
const { chromiumClient } = require('../../../src');
const { otherCases } = require('../../helpers/main-cases');
const { pageCases } = require('../../helpers/scenarios');

describe('more that only pixels can tell, through Playwright', () =>
  pageCases(chromiumClient(), otherCases(require('./cases'))));
