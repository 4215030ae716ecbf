const { it } = require('node:test');
const { expect } = require('chai');
const fc = require('fast-check');
const { parseDrawing } = require('../../src/specs/drawing/read-drawing');
const { cornersOf } = require('../../src/geometry/parallelogram');
const { pageOpener } = require('../helpers/clients');

const openPage = pageOpener();

const number = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((value) => value / 10);
const text = (parts, ...values) => fc.tuple(...values).map((picked) => String.raw(parts, ...picked));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: '', freq: 2 });

const size = fc.oneof(
  text`${number(5, 90)}${fc.constantFrom('', 'px', '%', 'pt', 'mm', 'Q')}`,
  text`${number(1, 3)}${fc.constantFrom('in', 'cm', 'em', 'pc')}`,
);
const [shift, angle, factor] = [number(-60, 60), number(-40, 40), fc.oneof(number(0.5, 2), number(-2, -0.5))];
const listOf = (...functions) =>
  fc.array(fc.oneof(...functions), { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));

const attributeList = listOf(
  text`translate(${shift})`,
  text`translate(${shift},${shift})`,
  text`scale(${factor} ${factor})`,
  text`rotate(${angle})`,
  text`rotate(${angle} ${shift} ${shift})`,
  text`skewX(${angle})`,
  text`skewY( ${angle} )`,
  text`matrix(1.2.3-.4.9 ${shift} ${shift}e-1)`,
);
const cssList = listOf(
  text`translate(${shift}px, ${shift}%)`,
  text`translateY(${shift}%)`,
  text`scale(${factor})`,
  text`scaleX(${factor})`,
  text`rotate(${angle}deg)`,
  text`rotate(.1turn)`,
  text`skew(${angle}deg, 5deg)`,
);
const origin = fc.oneof(
  fc.constantFrom('center', 'top', 'right', 'bottom left', '25% top'),
  text`${shift}px ${shift}%`,
);
const transform = (box) =>
  text`${maybe(text`transform="${attributeList}"`)} ${maybe(text`transform-origin="${origin}"`)} style="${maybe(text`transform:${cssList};`)}${box ? maybe(fc.constant('transform-box:fill-box')) : fc.constant('')}"`;
const ratio = maybe(
  text`preserveAspectRatio="${fc.constantFrom('none', 'xMinYMax', 'xMaxYMid slice', 'xMidYMin meet')}"`,
);
const viewBox = maybe(text`viewBox="${shift} ${shift} ${number(50, 300)} ${number(50, 300)}"`);
const port = text`x="${size}" y="${size}" ${maybe(text`width="${size}" height="${size}"`)}`;

const rule = text`<rect id="a.outer" x="${size}" y="${size}" width="${size}" height="${size}" ${transform(true)}/>`;
const wrapper = fc.oneof(
  text`<g font-size="${number(8, 20)}" ${transform(false)}>§</g>`,
  text`<svg ${port} ${viewBox} ${ratio}>§</svg>`,
);
const nested = fc
  .tuple(fc.array(wrapper, { maxLength: 3 }), fc.oneof(rule, text`<g ${transform(true)}>${rule}</g>`))
  .map(([wrappers, inner]) => wrappers.reduce((content, each) => each.replace('§', content), inner));
const drawn = fc.oneof(
  nested,
  text`<defs><g id="u">${nested}</g></defs><use href="#u" ${port} ${transform(false)}/>`,
  text`<symbol id="u" ${viewBox} ${ratio}>${nested}</symbol><use href="#u" ${port} ${transform(false)}/>`,
);
const drawings = text`<svg xmlns="http://www.w3.org/2000/svg" width="800" height="600" preserveAspectRatio="none" viewBox="${shift} ${shift} ${number(200, 900)} ${number(200, 900)}">${drawn}</svg>`;

/** Through the DevTools protocol, which can see into the shadow tree of a `use`. */
async function chromiumsCorners(session) {
  const { root } = await session.send('DOM.getDocument', { depth: -1, pierce: true });
  const find = (node) =>
    node.localName === 'rect'
      ? [node]
      : node.shadowRoots?.length
        ? node.shadowRoots[0].children.flatMap((child) => (child.children ?? []).flatMap(find))
        : /^(defs|symbol)$/.test(node.localName)
          ? []
          : (node.children ?? []).flatMap(find);
  const [quad] = (await session.send('DOM.getContentQuads', { nodeId: find(root)[0].nodeId })).quads;
  // The protocol gives none for a shape that is wholly off screen.
  fc.pre(quad !== undefined);
  return [0, 2, 4, 6].map((at) => ({ x: quad[at], y: quad[at + 1] }));
}

it('puts a rule where Chromium does, in generated drawings', async () => {
  const page = await openPage({ viewport: { width: 800, height: 600 } });
  const session = await page.context().newCDPSession(page);
  const property = fc.asyncProperty(drawings, async (source) => {
    await page.evaluate((xml) => {
      document.body.style.margin = 0;
      document.body.replaceChildren(new DOMParser().parseFromString(xml, 'image/svg+xml').documentElement);
      // A layout builds the shadow tree of each `use`.
      return document.body.offsetHeight;
    }, source);
    const theirs = await chromiumsCorners(session);
    const ours = cornersOf(parseDrawing(source, 'generated.svg').rules[0].box);
    ours.forEach(({ x, y }, index) => {
      const allowed = 0.05 + Math.hypot(theirs[index].x, theirs[index].y) * 1e-4;
      expect(Math.hypot(x * 800 - theirs[index].x, y * 600 - theirs[index].y)).to.be.below(allowed);
    });
  });
  await fc.assert(property, { seed: 7, numRuns: 300, endOnFailure: true });
});
