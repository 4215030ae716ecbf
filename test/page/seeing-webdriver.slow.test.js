const { describe } = require('node:test');
const { webDriverKind } = require('../helpers/clients');
const { pageCases } = require('../helpers/scenarios');

// Covers and lists are worked out in the page, whichever driver holds it.
describe('waiting and reaching, through WebDriver', () => pageCases(webDriverKind(), require('./waiting-cases')));
