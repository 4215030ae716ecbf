const { it } = require('node:test');
const { expect } = require('chai');
const { isShown, layoutFromSnapshot } = require('../../../src');
const { snapshotOfStages } = require('../../../src/page/in-page/engines/pixi/pixi');

it('sees what lies in the middle of a PixiJS mask that is a ring, and not of one that is a disc', async () => {
  // PixiJS reads it, and Node 20 has none.
  globalThis.navigator ??= { userAgent: '' };
  const { Container, Graphics } = await import('pixi.js');
  function showsGemUnder(draw) {
    const mask = draw(new Graphics().circle(100, 100, 80));
    const gem = new Graphics({ label: 'gem' }).rect(90, 90, 20, 20).fill('red');
    const lid = new Graphics().rect(0, 0, 200, 200).fill('blue');
    lid.mask = mask;
    const snapshot = snapshotOfStages([new Container({ children: [gem, lid, mask] })], { width: 200, height: 200 });
    return isShown('gem').judge(layoutFromSnapshot(snapshot, 'The stage'), 0.5)[0].problems.length === 0;
  }
  expect(showsGemUnder((circle) => circle.fill('white'))).to.equal(false);
  expect(showsGemUnder((circle) => circle.stroke({ width: 10 }))).to.equal(true);
  expect(showsGemUnder((circle) => circle.fill('white').circle(100, 100, 60).cut())).to.equal(true);
});
