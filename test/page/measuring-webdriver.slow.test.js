const { describe } = require('node:test');
const { isWebKit, webDriverKind } = require('../helpers/clients');
const { measuringSuite } = require('./suite');

/** WebKit misreports these, so they are refused there. */
const IN_WEBKIT = /zoom|SVG under a CSS transform/;

describe('measuring through WebDriver', () =>
  measuringSuite(webDriverKind(), { refused: isWebKit ? IN_WEBKIT : undefined }));
