const { describe } = require('node:test');
const { webDriverKind } = require('../../helpers/clients');
const { browsingSuite } = require('./suite');

describe('browsing through WebDriver', () => browsingSuite(webDriverKind()));
