const { describe } = require('node:test');
const { webDriverKind } = require('../helpers/clients');
const { pageCases } = require('../helpers/scenarios');

// Covers and lists are worked out in the page, whichever driver holds it.
describe('waiting and reaching, through WebDriver', () => pageCases(webDriverKind(), require('./waiting-cases')));

describe('canvases, through WebDriver', () => pageCases(webDriverKind(), require('./canvas-cases')));

describe('the end of a scenario, through WebDriver', () => require('./ending-suite').endingSuite(webDriverKind()));

describe('names, through WebDriver', () => pageCases(webDriverKind(), require('./name-cases')));
