const { describe } = require('node:test');
const { chromiumClient } = require('../../src');
const { pageCases } = require('../helpers/scenarios');

describe('covers, waiting and lists, through Playwright', () =>
  pageCases(chromiumClient(), {
    ...require('./control-cases'),
    ...require('./cover-cases'),
    ...require('./waiting-cases'),
    ...require('./list-cases'),
    ...require('./soundness/steps'),
  }));
