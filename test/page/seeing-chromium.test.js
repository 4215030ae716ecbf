const { describe } = require('node:test');
const { chromiumClient } = require('../../src');
const { pageCases } = require('../helpers/scenarios');

describe('covers, waiting and lists, through Playwright', () =>
  pageCases(chromiumClient(), {
    ...require('./control-cases'),
    ...require('./cover-cases'),
    ...require('./canvas-cases'),
    ...require('./game-input-cases'),
    ...require('./waiting-cases'),
    ...require('./list-cases'),
    ...require('./name-cases'),
    ...require('./soundness/steps'),
  }));

describe('the end of a scenario', () => require('./ending-suite').endingSuite(chromiumClient()));
