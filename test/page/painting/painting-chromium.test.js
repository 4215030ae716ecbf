const { describe } = require('node:test');
const { chromiumClient } = require('../../../src');
const { mainCases } = require('../../helpers/main-cases');
const { pageCases } = require('../../helpers/scenarios');

describe('what only pixels can tell, through Playwright', () =>
  pageCases(chromiumClient(), mainCases(require('./cases'))));
