const { readFileSync } = require('node:fs');
const { it } = require('node:test');
const { expect } = require('chai');
const { PAGE, referencePage } = require('../../scripts/step-reference');
const mb = require('../../src');
const { expectAsListed, referenceRows } = require('./step-trial');

it('the step reference is current', async () => {
  expect(readFileSync(PAGE, 'utf8'), 'Run npm run docs:steps').to.equal(referencePage(await referenceRows()));
});

it('it is right about an API client', () => expectAsListed('API', { client: mb.apiClient() }));
