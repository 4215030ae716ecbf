const { describe, it } = require('node:test');
const { expect } = require('chai');
const { cornersIn, cornersOfRect, drawingOf, rect } = require('../helpers/drawings');

const AT = 'x="100" y="200" width="400" height="200"';
const NAMESPACES =
  'viewBox="0 0 1000 1000" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:ns1="http://www.inkscape.org/namespaces/inkscape"';
const path = (data) => `<path id="a é.outer" d="${data}"/>`;

describe('one rule, "a é.outer", as editors save it', () => {
  const DIALECTS = {
    'inkscape:label over id': `<rect id="other.inner" inkscape:label="a é.outer" ${AT}/>`,
    'a label under another prefix': `<rect ns1:label="a é.outer" ${AT}/>`,
    'id, when the label is no rule name': `<rect id="a é.outer" inkscape:label="Rectangle" ${AT}/>`,
    'serif:id': `<rect serif:id="a é.outer" ${AT}/>`,
    'data-name': `<rect data-name=" A É.Outer " ${AT}/>`,
    'penpot:name': `<rect penpot:name="a é.outer" ${AT}/>`,
    'a cell- prefix': `<rect id="cell-a é.outer" ${AT}/>`,
    'data-cell-id': `<g data-cell-id="a é.outer"><g><rect ${AT}/></g></g>`,
    'a title': `<rect ${AT}><title><![CDATA[a é.outer]]></title></rect>`,
    'hex escapes': `<rect id="a_x0020__xE9__x2E_outer" ${AT}/>`,
    'character references': `<rect id="a&#x20;&#233;.outer" ${AT}/>`,
    'one reference per byte': `<rect id="a &#195;&#169;.outer" ${AT}/>`,
    ...Object.fromEntries(
      ['_2', '-8-4', '_1_', '1', '-Copy-2', ' copy', ` (2)`, `_${'7'.repeat(50)}_`].map((mark) => [
        `the duplicate mark ${mark}`,
        `<rect id="a_é.outer${mark}" ${AT}/>`,
      ]),
    ),
    'a path': path('M100 200H500V400H100Z'),
    'an open relative path': path('m500 400-400 0 0-200h400'),
    'a path that starts in mid-edge': path('M300 400H100V200H500V400Z'),
    'a path of straight curves': path('M100 200C100 200 500 200 500 200c0 50 0 150 0 200L100 400z'),
    'corners rounded by arcs': path(
      'M120 200H480a20 20 0 0 1 20 20V380a20 20 0 0 1-20 20H120a20 20 0 0 1-20-20V220a20 20 0 0 1 20-20z',
    ),
    'corners rounded by quadratics': path('M120 200H480Q500 200 500 220V400H100V220Q100 200 120 200'),
    'a path that retraces its first edge': path('M100 200V400H500V200H100V210'),
    'a group, by its first box': `<g id="a é.outer"><circle r="3"/><rect class="BoundingBox" width="9" height="9"/><rect ${AT}/><rect x="120" y="220" width="5" height="5"/></g>`,
    'a group around a rule of the same name': `<g id="a é.outer"><rect id="a é.outer_2" ${AT}/></g>`,
    'a named use': `<defs><rect id="r" y="200" width="400" height="200"/></defs><use id="a é.outer" x="100" xlink:href="#r"/>`,
    'a renamed clone of a rule': `<defs><rect id="old.inner" ${AT}/></defs><use id="a é.outer" href="#old.inner"/>`,
    'a symbol that is used': `<symbol id="s" viewBox="0 0 2 1"><rect id="a é.outer" width="2" height="1"/></symbol><use href="#s" ${AT}/>`,
    ...Object.fromEntries(
      ['defs', 'clipPath', 'mask', 'marker', 'pattern', 'symbol', 'flowRegion'].map((name) => [
        `a copy in ${name}`,
        `<${name}>${rect('a é.outer2', 0, 0, 9, 9)}</${name}><rect id="a é.outer" ${AT}/>`,
      ]),
    ),
    'a hidden layer': `<g style="display:none"><rect id="a é.outer" visibility="hidden" rx="9" stroke-width="30" ${AT}/></g>`,
    'a switch': `<switch><g requiredExtensions="urn:x">${rect('a é.outer', 0, 0, 9, 9)}</g><rect id="a é.outer2" ${AT}/>${rect('a é.outer3', 0, 0, 5, 5)}</switch>`,
    'a style sheet that only paints it': `<style>.r{fill:red;stroke-width:2} .legend rect{width:5px} text{transform:scale(2)}</style><rect class="r" id="a é.outer" ${AT}/>`,
    'artwork that cannot be computed': `<g transform="wobble(3)"><rect width="1ex" height="1"/></g><rect id="a é.outer" ${AT}/>`,
  };
  for (const [dialect, content] of Object.entries(DIALECTS)) {
    it(dialect, () => {
      const drawing = drawingOf(content, NAMESPACES);
      expect(drawing.rules).to.have.length(1);
      expect(drawing.select('a é.outer').map(cornersIn)).to.deep.equal([cornersOfRect(100, 200, 400, 200)]);
      expect(drawing.warnings).to.deep.equal([]);
    });
  }
});

it('reads a rule once for each use that draws it', () => {
  const { rules } = drawingOf(
    `<defs><g id="g">${rect('a.avoid', 0, 0, 10, 10)}</g></defs><use href="#g"/><use href="#g" x="50"/>`,
  );
  expect(rules.map(cornersIn)).to.deep.equal([cornersOfRect(0, 0, 10, 10), cornersOfRect(50, 0, 10, 10)]);
});

describe('warns about what looks meant as a rule', () => {
  const NEAR_MISSES = [
    ['<circle id="b.outer" r="5"/>', '"b.outer" is not a rule: a <circle> is not a box'],
    ['<text id="b.outer">b</text>', '"b.outer" is not a rule: a <text> is not a box'],
    ...[
      'M0 0H90V90Z',
      'M0 0H90L70 50H20Z',
      'M0 0C9 40 60 40 90 0V90H0Z',
      'M0 0H9V9H0ZM20 0H29V9H20Z',
      'M0 0H70Q70 20 90 20V90H0Z',
    ].map((data) => [`<path id="b.outer" d="${data}"/>`, 'do not form one parallelogram']),
    ['<g id="b.outer"/>', 'this <g> draws no box'],
    [`<g id="b.outer">${rect('c.inner', 0, 0, 9, 9)}</g>`, 'only a folder'],
    [`<g id="a.outer">${rect('c.inner', 0, 0, 9, 9)}</g>`, 'only a folder'],
    [`<g id="b.avoid">${rect('', 0, 0, 9, 9)}${rect('', 20, 0, 9, 9)}</g>`, 'holds several boxes'],
    [`<defs>${rect('b.outer', 0, 0, 9, 9)}</defs>`, 'is never drawn'],
    ...['b.outter', 'b.otuer', 'b outer', 'b.outer.2', 'b.outer Kopie', 'b-outer-copy', 'b. outter'].map((name) => [
      rect(name, 0, 0, 9, 9),
      `"${name}" is not a rule. Did you mean it to end in ".outer"?`,
    ]),
    ['<polygon id="b.outer" points="0,0 90,0 70,50 20,50"/>', 'the fourth corner of "b.outer" is ignored'],
    ['<use href="other.svg#rules"/>', 'is not in this file'],
    ['<style>@import "other.css";</style>', 'an outside style sheet is not fetched'],
  ];
  for (const [content, text] of NEAR_MISSES) {
    it(content, () => {
      const { warnings } = drawingOf(`${rect('a.outer', 0, 0, 9, 9)}\n${content}`);
      expect(warnings.map(({ line }) => line)).to.deep.equal([3]);
      expect(warnings[0].message).to.include(text);
    });
  }

  it('but not about a name that is plainly something else', () => {
    const { rules, warnings } = drawingOf(
      ['a.outer', 'side.bar.wobbly', 'router', 'b.other'].map((name) => rect(name, 0, 0, 9, 9)).join(''),
    );
    expect([rules.length, warnings]).to.deep.equal([1, []]);
  });
});
