const { describe, it } = require('node:test');
const { expect } = require('chai');
const { conformsTo, layoutFromSnapshot } = require('../../src');
const { writeNewFile } = require('../../src/support/files/write-file');
const { describeFinding } = require('../../src/specs/judging/describe');
const { isBroken } = require('../../src/specs/judging/specification');
const { drawFailures } = require('../../src/specs/pictures/failure-drawing');
const { parseSvg, textOf } = require('../../src/svg/xml/parse-svg');
const { box, drawingOf, rect } = require('../helpers/drawings');
const { newFolder } = require('../helpers/project');

const viewport = { width: 500, height: 2000 };
const RULES = `${rect('home.outer', 100, 100, 200, 100)}\n${rect('home.inner', 140, 120, 120, 60)}`;

function broken(shapes, content = RULES, artifact = 'home') {
  const drawing = drawingOf(content);
  return conformsTo(drawing, drawing.rules, { artifact })
    .judge(layoutFromSnapshot({ viewport, shapes }, 'test'), 0.5)
    .filter(isBroken);
}

describe('the text of a failure', () => {
  const told = (...args) => broken(...args).map(describeFinding);

  it("names the edge, and the move in the measured viewport's pixels", () => {
    expect(told({ home: box(82, 190, 80, 200) })).to.deep.equal([
      '"home" breaks home.outer (spec.svg:2): its top edge must move 10 px down; its right edge must move 12 px left',
      '"home" breaks home.inner (spec.svg:3): its left edge must move 12 px left',
    ]);
  });

  it('gives both parts of a slanted move', () => {
    expect(told({ home: box(150, 20, 10, 10) }, '<polygon id="home.outer" points="200,0 360,30 240,70"/>')[0]).to.equal(
      '"home" breaks home.outer (spec.svg:2): its top edge must move 20 px (12 left, 16 down)',
    );
  });

  it('gives the shortest way out of what it must avoid', () => {
    expect(told({ home: box(60, 390, 50, 50) }, rect('home.avoid', 100, 100, 200, 100))).to.deep.equal([
      '"home" breaks home.avoid (spec.svg:2): its top edge must move 10 px down',
    ]);
  });

  it('says why there was nothing to measure', () => {
    const both = '"home" breaks home.outer (spec.svg:2) and home.inner (spec.svg:3): it';
    expect(told({ menu: box(0, 0, 9, 9), hone: box(0, 0, 9, 9) })).to.deep.equal([
      `${both} is missing from the screen. Nearest names: "hone", "menu"`,
    ]);
    expect(told({ home: box(60, 300, 0, 9) })).to.deep.equal([`${both} has no area`]);
    expect(told({ home: box(1, 2, 9, 9), HOME: box(3, 4, 9, 9) })).to.deep.equal([
      `${both} is ambiguous: 2 are visible, the shape "home" at (1, 2) and the shape "HOME" at (3, 4). ` +
        `Name them apart, say which with "first", "2nd", "every", "in" or "with", or on a page pick one by a selector in the config's "artifacts"`,
    ]);
  });
});

describe('a failure drawing', () => {
  const draw = (content, name = 'home') =>
    drawFailures(broken({ [name]: box(82, 210, 80, 180) }, RULES + content, name), viewport)[0];

  it('marks one move once, though it breaks both the inner and the outer', () => {
    const locked = rect('a.outer', 20, 5, 100, 25) + rect('a.inner', 20, 5, 100, 25);
    const [picture] = drawFailures(broken({ a: box(17, 10, 50, 50) }, locked, 'a'), viewport);
    expect(picture.match(/>7 px</g)).to.have.length(1);
  });

  it("holds the user's drawing, the broken rule, the measured shape, the overshoot and a caption", () => {
    const { elements } = parseSvg(draw('<circle id="art" r="5"/>'));
    expect(elements.map(({ attributes }) => attributes.id)).to.include('art');
    expect(elements.map(({ attributes }) => attributes.points)).to.include.members([
      '50,200 150,200 150,400 50,400',
      '82,210 162,210 162,390 82,390',
      '162,300 150,300',
    ]);
    expect(
      elements
        .filter(({ name }) => name === 'text')
        .map(textOf)
        .join(' '),
    ).to.include('its right edge must move 12 px left');
  });

  it('drops whatever could run or fetch', () => {
    const picture =
      draw(String.raw`<script>evil()</script><foreignObject><p xmlns="http://www.w3.org/1999/xhtml">evil</p></foreignObject>
      <a href="javascript:evil()"><circle onclick="evil()" ONLOAD="evil()" r="1" fill="url(https://evil.test/a)" style="mask:\75rl(//x.test/b)"/></a>
      <image href="https://evil.test/a.png"/><image xlink:href="data:text/html,evil"/><g><set attributeName="href" to="evil"/></g>
      <style>@import "https://evil.test/a.css"; a { fill: URL( 'evil.png' ); stroke: url(#kept) } /* &lt;/style&gt; */</style>`);
    expect(picture).not.to.match(/evil|script|foreignObject|\\75|onclick/i);
    expect(picture).to.include('url(#kept)');
  });

  it("keeps users' text as text", () => {
    const name = '</text><script>&"\u0001$&';
    const { elements } = parseSvg(draw('', name));
    expect(elements.map((element) => element.name)).not.to.include('script');
    expect(elements.map(textOf)).to.include(name.replace('\u0001', '\ufffd'));
  });

  it('gets a new file in the output folder, whatever it is called', () => {
    const folder = newFolder();
    const paths = ['../../x', '/x', 'X\0', '..'].map((title) => writeNewFile(folder, title, '.svg', ''));
    expect(paths).to.deep.equal(['x', 'x-2', 'x-3', 'unnamed'].map((name) => `${folder}/${name}.svg`));
  });
});
