const { it } = require('node:test');
const { expect } = require('chai');
const fc = require('fast-check');
const { chromiumClient } = require('../../src');
const { playwrightDriver } = require('../../src/contexts/clients/chromium/playwright-driver');
const { pageClient } = require('../../src/page/page-client');
const { tapArtifact } = require('../../src/screen/actions');
const { cornersOf } = require('../../src/geometry/parallelogram');
const { clientOpener, pageOpener } = require('../helpers/clients');
const { placed, servePage } = require('../helpers/servers');

const [openPage, open] = [pageOpener(), clientOpener()];

const number = (min, max) => fc.integer({ min: min * 8, max: max * 8 }).map((value) => value / 8);
const text = (parts, ...values) => fc.tuple(...values).map((picked) => String.raw(parts, ...picked));
const angle = fc.oneof(number(-180, 180), fc.constantFrom(45, 90, 135, 44.5));
const declaration = fc.oneof(
  text`transform:rotate(${angle}deg) translate(${number(-20, 20)}%, 3px)`,
  text`transform:skew(${number(-30, 30)}deg, ${number(-30, 30)}deg) scale(${fc.constantFrom(-1, 0.75, 1.25)}, 1)`,
  text`transform:rotate3d(1, 2, 3, ${number(-40, 40)}deg)`,
  text`rotate:${angle}deg`,
  text`rotate:${fc.constantFrom('x', 'y', '1 1 0')} ${number(-40, 40)}deg`,
  text`scale:${number(0.5, 1.5)} ${number(0.5, 1.5)}`,
  text`translate:${number(-30, 30)}px 10%`,
  text`transform-origin:${number(0, 100)}% ${number(0, 40)}px`,
  text`zoom:${fc.constantFrom(0.75, 1.25)}`,
  text`padding:${number(0, 9)}px;border:${fc.nat(4)}px solid`,
  fc.constantFrom('box-sizing:border-box', 'transform-style:preserve-3d', 'position:relative;left:7.5px'),
);
const style = text`width:${number(30, 90)}px;height:${number(30, 90)}px;${fc.array(declaration, { maxLength: 3 }).map((list) => list.join(';'))}`;

const clientOn = (driver) => pageClient(driver, { artifacts: {}, timeout: 30_000 }, {}, true);

for (const deviceScaleFactor of [1, 2.625]) {
  it(`agrees with Chromium's own border quads under nested transforms, at pixel ratio ${deviceScaleFactor}`, async () => {
    const page = await openPage({ viewport: { width: 2400, height: 2400 }, deviceScaleFactor });
    const session = await page.context().newCDPSession(page);
    const property = fc.asyncProperty(fc.array(style, { minLength: 1, maxLength: 4 }), async ([own, ...ancestors]) => {
      const markup = ancestors.reduce(
        (inner, each) => `<div style="${each}">${inner}</div>`,
        `<div data-testid="it" style="${own}"></div>`,
      );
      await page.evaluate((body) => (document.body.innerHTML = `<div style="margin:1100px">${body}</div>`), markup);
      const { result } = await session.send('Runtime.evaluate', {
        expression: 'document.querySelector("[data-testid]")',
      });
      const quad = (await session.send('DOM.getBoxModel', { objectId: result.objectId })).model.border;
      const [candidate] = (await clientOn(playwrightDriver(() => page)).measure(['it'])).layout.candidates('it');
      expect(candidate.state, candidate.reason).to.equal('seen');
      cornersOf(candidate.shape).forEach(({ x, y }, index) => {
        expect(Math.hypot(x - quad[2 * index], y - quad[2 * index + 1])).to.be.below(0.1);
      });
    });
    await fc.assert(property, { seed: deviceScaleFactor * 8, numRuns: 100, endOnFailure: true });
  });
}

it('measures every artifact of a page in one round trip', async () => {
  const page = await openPage();
  const names = Array.from({ length: 50 }, (_, index) => `box ${index}`);
  await page.setContent(names.map((name, index) => placed(name, index, 0, 9, 9)).join(''));
  const driver = playwrightDriver(() => page);
  let trips = 0;
  const client = clientOn({ ...driver, evaluate: (code) => ++trips && driver.evaluate(code) });
  // The first question to a document also installs the script.
  await client.measure([]);
  trips = 0;
  const { layout, moving } = await client.measure(names);
  expect([trips, moving, names.flatMap(layout.candidates).length]).to.deep.equal([1, undefined, 50]);
});

it('taps with a finger when asked to', async () => {
  const { url } = await servePage(
    `${placed('it', 9, 9, 50, 50)}<script>onpointerdown = (event) => (multiboundProbe = { command: () => event.pointerType })</script>`,
  );
  const client = await open(chromiumClient({ touch: true }), url);
  await tapArtifact(client, 'it', 20_000);
  expect(await client.command('pointer')).to.equal('touch');
});
