const { describe } = require('node:test');
const { webDriverKind } = require('../../helpers/clients');
const { cookieSuite } = require('./cookie-suite');

describe('client.fetch through WebDriver', () => cookieSuite(webDriverKind()));
