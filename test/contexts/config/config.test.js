const { it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../../src');
const { validateConfig } = require('../../../src/contexts/config/validate');

const targets = { browser: { client: mb.chromiumClient() } };

const MISTAKES = [
  [{ targets, tolerence: 1 }, 'c.js: config has the unknown key "tolerence". Did you mean "tolerance"?'],
  [{ targets: { a: { clinet: {} } } }, 'config.targets["a"] has the unknown key "clinet". Did you mean "client"?'],
  [
    { targets: { a: { client: mb.chromiumClient } } },
    'config.targets["a"].client is a function. Call it, as in chromiumClient()',
  ],
  [{ targets: {} }, 'config.targets must be one target or more'],
  [{ targets, tolerance: '1' }, 'config.tolerance must be a number of 0 or more, but is "1"'],
  [{ targets, tolerance: NaN }, 'but is NaN'],
  [{ targets, viewport: { width: 9 } }, 'config.viewport.height must be a whole number above 0, but is missing'],
  [{ targets, artifacts: { a: { name: 'x' } } }, 'config.artifacts["a"].role must be a string'],
];

for (const [config, message] of MISTAKES) {
  it(message, () => expect(() => validateConfig(config, 'c.js')).to.throw(mb.InputError, message));
}

it('a misspelt option of a kind is an error too', () => {
  expect(() => mb.deployedServer({ ulr: 'http://a' })).to.throw(
    'deployedServer() has the unknown key "ulr". Did you mean "url"?',
  );
});
