const { describe } = require('node:test');
const { isWebKit, webDriverKind } = require('../support/clients');
const { measuringSuite } = require('./suite');

/** docs/webdriver.md explains these. */
const IN_WEBKIT = {};

describe('measuring through WebDriver', () => measuringSuite(webDriverKind(), isWebKit ? IN_WEBKIT : {}));
