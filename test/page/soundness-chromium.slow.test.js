const { describe } = require('node:test');
const { chromiumClient } = require('../../src');
const { soundnessSuite } = require('./soundness/suite');

describe('soundness, through Playwright', () =>
  soundnessSuite(chromiumClient(), {
    faults: require('./soundness/faults'),
    onPurpose: { ...require('./soundness/on-purpose'), ...require('./soundness/frameworks') },
    textFit: require('./soundness/text-fit'),
  }));
