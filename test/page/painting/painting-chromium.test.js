const { describe } = require('node:test');
const { chromiumClient } = require('../../../src');
const { pageCases } = require('../../helpers/scenarios');

describe('what only pixels can tell, through Playwright', () => pageCases(chromiumClient(), require('./cases')));
