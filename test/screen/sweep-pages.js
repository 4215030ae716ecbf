// Pages on which "a" runs into "b" at a width of 417 alone, each by another means.
const { before, it } = require('node:test');
const { expect } = require('chai');
const { chromiumClient, isPlaced } = require('../../src');
const { sweepScreen } = require('../../src/screen/sweep-screen');
const { clientOpener } = require('../helpers/clients');
const { placed, servePage } = require('../helpers/servers');

const BOXES = placed('a', 0, 0, 50, 50) + placed('b', 100, 0, 50, 50);
const WIDEN = '[data-testid=a] { width: 150px !important }';

const styled = (rules = '') => `<style>@media (width: 417px) { ${WIDEN} } ${rules}</style>`;
const scripted = (start) => `<script>
  const layOut = () => (document.querySelector('[data-testid=a]').style.width = innerWidth === 417 ? '150px' : '50px');
  ${start};
  // Garbage, so that the page no longer holds what only the browser needs.
  for (let count = 0; count < 3e6; count++) window.garbage = [count];</script>`;

/** `frames` is `skipped`, `kept` from the start, or `resumed` once the page has stirred. */
function sweepCases(cases) {
  const open = clientOpener();
  let page, client;
  before(async () => {
    page = await servePage('');
    client = await open(chromiumClient(), page.url);
  });

  for (const [name, [frames, body, { isBrief } = {}]] of Object.entries(cases)) {
    it(`has its frames ${frames} with ${name}`, async () => {
      page.body = BOXES + body;
      await client.visit('/');
      if (isBrief) {
        const skipping = await client.skipFrames();
        await skipping?.close();
        return expect(skipping ? 'skipped' : 'kept').to.equal(frames);
      }
      let outcome = 'kept';
      async function skipFrames() {
        const skipping = await client.skipFrames();
        if (!skipping) return undefined;
        outcome = 'resumed';
        const wasRight = async () => (await skipping.wasRight()) && !!(outcome = 'skipped');
        return { ...skipping, wasRight };
      }
      const { ranges } = await sweepScreen({ ...client, skipFrames }, isPlaced('a', 'left of', 'b'), {
        viewport: { width: 800, height: 600 },
        widths: { from: 320, to: 520, step: 1 },
        tolerance: 0.5,
        timeout: 20_000,
      });
      expect(ranges.map(({ from, to }) => [from, to])).to.deep.equal([[417, 417]]);
      expect(outcome).to.equal(frames);
    });
  }
}

/** Only asks whether the page needs frames, since a whole sweep takes seconds. */
const brief = (frames, body) => [frames, body, { isBrief: true }];

module.exports = { brief, scripted, styled, sweepCases };
