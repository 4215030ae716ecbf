const { describe, it } = require('node:test');
const { expect } = require('chai');
const { parseHeaders } = require('../../src/runs/gate/headers');
const { SlotWatch } = require('../../src/runs/gate/slot-watch');
const { serve } = require('../helpers/servers');

const ANSWERS = {
  fine: (response) => response.end('v2'),
  lost: (response) => response.destroy(),
  'cut off': (response) => response.writeHead(200, { 'content-length': 9 }).write('v', () => response.destroy()),
  503: (response) => response.writeHead(503).end(),
  404: (response) => response.writeHead(404).end(),
  429: (response) => response.writeHead(429).end(),
};
const VERSION = { versionUrl: '/version', expectVersion: 'v2' };

/** A slot that gives these answers in turn, and then leaves the requests to `rest`. */
async function watchOf(answers, rest, expectation = VERSION) {
  const left = [...answers];
  const { url } = await serve((_, response) => (ANSWERS[left.shift()] ?? rest)(response));
  return new SlotWatch({ url, headers: {} }, expectation, new AbortController().signal);
}

/** The run ends in the middle of the request that follows the answers. */
async function duringRun(answers, expectation) {
  const run = new AbortController();
  const watch = await watchOf(answers, () => run.abort(), expectation);
  return (await watch.during(new Set(), run.signal))?.message;
}

describe('during the run', { concurrency: true }, () => {
  for (const [answers, reason, expectation] of [
    [['fine', 503, 'fine'], '/version answers HTTP 503'],
    [['fine', 404, 'fine'], '/version answers HTTP 404'],
    [['fine', 'lost', 'lost', 'fine'], '/version: fetch failed'],
    [[503, 'fine'], 'it answers HTTP 503', {}],
  ]) {
    it(`${answers.join(', ')} is an outage`, async () => {
      expect(await duringRun(answers, expectation)).to.include(reason);
    });
  }

  for (const answers of [['fine'], ['lost'], ['lost', 'fine', 'lost', 'fine'], ['cut off', 'fine'], [429, 'fine']]) {
    it(`${answers.join(', ')} is no outage`, async () => {
      expect(await duringRun(answers)).to.equal(undefined);
    });
  }
});

it('after the run, one lost connection is no outage, and two in a row are', async () => {
  const afterRun = async (answers) => (await watchOf(answers, ANSWERS.fine)).afterwards(new Set());
  expect(await afterRun(['lost', 'fine', 'fine', 'lost'])).to.equal(undefined);
  expect((await afterRun(['fine', 'lost', 'lost'])).message).to.include('fetch failed');
});

it('keeps the cookie of every --header, since any of them may pick the slot', () => {
  expect(parseHeaders(['Cookie: slot=green', 'cookie: bypass=secret-1'])).to.deep.equal({
    cookie: 'slot=green; bypass=secret-1',
  });
});
