const { after } = require('node:test');
const { expect } = require('chai');
const { errorIn, stepRows } = require('../../scripts/step-reference');
const { leavesUndecided } = require('../../src/support/errors');
const { Resources } = require('../../src/support/resources');

const worker = new Resources();
after(() => worker.close());

let rows;
const referenceRows = () => (rows ??= stepRows());

/** Tries every step on a real client. One that it cannot do is undecided, and any other may pass or fail. */
async function expectAsListed(name, target) {
  const surprises = [];
  for (const { step, clients } of await referenceRows()) {
    const error = await errorIn(step, target, worker);
    const isListed = clients.some((client) => client.name === name);
    if (isListed === leavesUndecided(error?.name)) surprises.push(`${step.wordings[0]}: ${error?.message ?? 'passed'}`);
  }
  expect(surprises, surprises.join('\n')).to.be.empty;
}

module.exports = { expectAsListed, referenceRows };
