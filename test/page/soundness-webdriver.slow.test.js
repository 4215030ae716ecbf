const { describe } = require('node:test');
const { webDriverKind } = require('../helpers/clients');
const { soundnessSuite } = require('./soundness/suite');

describe('soundness, through WebDriver', () =>
  soundnessSuite(webDriverKind(), {
    faults: require('./soundness/faults'),
    onPurpose: { ...require('./soundness/on-purpose'), ...require('./soundness/frameworks') },
    textFit: require('./soundness/text-fit'),
  }));
