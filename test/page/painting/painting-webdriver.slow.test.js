const { describe } = require('node:test');
const { webDriverKind } = require('../../helpers/clients');
const { pageCases } = require('../../helpers/scenarios');

describe('what only pixels can tell, through WebDriver', () => pageCases(webDriverKind(), require('./cases')));
