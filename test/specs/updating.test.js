const { describe, it } = require('node:test');
const { expect } = require('chai');
const fc = require('fast-check');
const { arrangedAs } = require('../../src/specs/arrangement/arranged');
const { cornersOf } = require('../../src/geometry/parallelogram');
const { boundsOf } = require('../../src/geometry/vector');
const { isBroken } = require('../../src/specs/judging/specification');
const { staleMarksIn } = require('../../src/specs/pictures/stale-marks');
const { specificationFor } = require('../../src/specs/updating/drawing-check');
const { mendArrangement } = require('../../src/specs/updating/mend-arrangement');
const { mendRules } = require('../../src/specs/updating/mend-rules');
const { rewritten } = require('../../src/specs/updating/rewrite-drawing');
const { rect, svg } = require('../helpers/drawings');
const { ENCODINGS } = require('../helpers/encodings');
const { parsed, recordingOf, screenOf, shifted } = require('../helpers/screens');

const PAGE = { header: [0, 0, 800, 60], menu: [20, 80, 200, 300], main: [260, 80, 500, 300], dot: [400, 420, 6, 6] };
const ROOT = 'viewBox="0 0 800 600"';

/** Also checks that the result holds on the screen. */
function updated(content, places, { picture, viewport, ...check } = {}) {
  const [drawing, screen] = [parsed(content), screenOf(places, viewport)];
  const judge = (each) => specificationFor(each, check).judge(screen, 0.5);
  expect(judge(drawing).some(isBroken), 'broken before').to.equal(true);
  const rewrite = check.isArranged ? mendArrangement(drawing, screen, 0.5) : mendRules(drawing, judge(drawing));
  const result = rewritten(Buffer.from(content), 'spec.svg', JSON.parse(JSON.stringify({ ...rewrite, picture })));
  expect(judge(parsed(result)).flatMap(({ problems }) => problems)).to.deep.equal([]);
  return Buffer.isBuffer(content) ? result : result.toString();
}

/** In pixels, by name. */
function boxesIn(content) {
  const entries = parsed(content).rules.map(({ name, box }) => {
    const { x, y, width, height } = boundsOf(cornersOf(box));
    return [name, [x * 800, y * 600, width * 800, height * 600].map((value) => Math.round(value * 10) / 10 + 0)];
  });
  return Object.fromEntries(entries);
}

const withoutMarks = (text) => text.replace(/<g[^>]* id="multibound-marks"[^]*?<\/g>\s*<\/g>/, '');
const withBox = (text, name, ...place) => text.replace(new RegExp(`<rect id="${name}"[^>]*>`), rect(name, ...place));

describe('a rule that moves keeps its margins', () => {
  for (const margin of [8, 3, 20]) {
    it(`as a recording with a margin of ${margin} would have them`, () => {
      const after = { ...shifted(PAGE, 0, 40), main: [260, 120, 440, 390] };
      const result = updated(recordingOf(PAGE, { margin }), after);
      expect(boxesIn(result)).to.deep.equal(boxesIn(recordingOf(after, { margin })));
      expect(staleMarksIn(parsed(result))).to.deep.equal([]);
    });
  }

  const EDITS = {
    'an outer made wider': ['menu.outer', 12, 72, 300, 316],
    'an outer made taller': ['menu.outer', 12, 72, 216, 330],
    'an outer made larger all round': ['menu.outer', 0, 60, 240, 340],
    'an inner made smaller': ['menu.inner', 50, 100, 20, 20],
  };
  for (const [edit, [name, x, y, width, height]] of Object.entries(EDITS)) {
    it(`with ${edit} by hand`, () => {
      const before = withBox(recordingOf(PAGE), name, x, y, width, height);
      const alone = { ...PAGE, menu: [20, 120, 200, 300] };
      for (const after of [shifted(PAGE, 0, 40), alone]) {
        expect(boxesIn(updated(before, after))).to.deep.include({ [name]: [x, y + 40, width, height] });
      }
    });
  }

  for (const [name, x, y, width, height] of [
    ['menu.outer', 15, 74, 216, 316],
    ['menu.inner', 31, 90, 184, 284],
  ]) {
    it(`with ${name} nudged by hand`, () => {
      const before = withBox(recordingOf(PAGE), name, x, y, width, height);
      const after = shifted(PAGE, 0, 40);
      const expected = { ...boxesIn(recordingOf(after)), [name]: [x, y + 40, width, height] };
      expect(boxesIn(updated(before, after))).to.deep.equal(expected);
    });
  }

  it('and boxes that were nudged as a pair are centred again, as if their artifact had drifted', () => {
    const before = recordingOf({ ...PAGE, menu: [23, 82, 200, 300] });
    const after = shifted(PAGE, 0, 40);
    expect(boxesIn(updated(before, after))).to.deep.equal(boxesIn(recordingOf(after)));
  });

  it('with its partner deleted, whether it moved or grew', () => {
    const before = recordingOf(PAGE).replace(/<rect id="menu.inner".*\n/, '');
    const outerAfter = (menu) => boxesIn(updated(before, { ...PAGE, menu }))['menu.outer'];
    expect(outerAfter([20, 120, 200, 300])).to.deep.equal([12, 112, 216, 316]);
    expect(outerAfter([20, 80, 200, 312])).to.deep.equal([12, 72, 216, 328]);
    expect(outerAfter([20, 80, 200, 400])).to.deep.equal([12, 72, 216, 416]);
  });

  it('and a loose box goes no further than it must', () => {
    const result = updated(svg(rect('a.outer', 0, 0, 400, 300), ROOT), { a: [390, 20, 30, 30] });
    expect(boxesIn(result)).to.deep.equal({ 'a.outer': [28, 0, 400, 300] });
  });

  it('on a screen of another size than the drawing', () => {
    const doubled = Object.entries(shifted(PAGE, 0, 40)).map(([name, place]) => [name, place.map((each) => each * 2)]);
    const result = updated(recordingOf(PAGE), doubled, { viewport: { width: 1600, height: 1200 } });
    expect(boxesIn(result)).to.deep.equal(boxesIn(recordingOf(shifted(PAGE, 0, 40))));
  });

  it('within a container', () => {
    const before = svg(rect('title.outer', 10, 10, 60, 30), 'viewBox="0 0 200 100"');
    const after = { card: [300, 300, 200, 100], title: [318, 358, 44, 14] };
    const result = updated(before, after, { artifact: 'title', key: 'title', within: 'card' });
    expect(result).to.equal(before.replace('y="10"', 'y="50"'));
  });

  it('around a list that has grown', () => {
    const cards = [0, 1, 2].map((index) => ['card', [100, 100 + index * 50, 200, 40]]);
    const result = updated(svg(rect('every-card.outer', 92, 92, 216, 106), ROOT), cards);
    expect(boxesIn(result)).to.deep.equal({ 'every-card.outer': [92, 92, 216, 156] });
  });

  it('and any page can be mended into any other, with only its broken rules moved', () => {
    const whole = (min, max) => fc.integer({ min, max });
    const place = fc.tuple(whole(0, 700), whole(0, 900), whole(1, 400), whole(1, 400));
    const nudge = fc.tuple(whole(-30, 30), whole(-30, 30), whole(-30, 30), whole(-30, 30));
    const property = fc.property(fc.array(fc.tuple(place, nudge), { minLength: 1, maxLength: 5 }), (parts) => {
      const before = recordingOf(parts.map(([each], index) => [`p${index}`, each]));
      const after = parts.map(([each, by], index) => [`p${index}`, each.map((n, i) => Math.max(1, n + by[i]))]);
      const findings = specificationFor(parsed(before), {}).judge(screenOf(after), 0.5);
      fc.pre(findings.some(isBroken));
      const [old, fresh] = [boxesIn(before), boxesIn(updated(before, after))];
      const moved = Object.keys(old).filter((name) => `${old[name]}` !== `${fresh[name]}`);
      expect(moved).to.have.members(findings.filter(isBroken).map(({ trial }) => trial.rule.name));
    });
    fc.assert(property, { seed: 15, numRuns: 60 });
  });
});

describe('every other byte stays', () => {
  const byHand = (y) => `<?xml version="1.0"?>
<!DOCTYPE svg [<!ENTITY w "116">]>
<!-- café ’ <rect id="a.outer" y="92"/> -->
<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="urn:x" ${ROOT}>
  <x:settings y="92"/>
  <rect x:y="92"   y = '${y}'
        id="a.outer" x="11.5%" width="&w;" height="116.00"><title>à</title></rect>
  ${rect('a.avoid', 0, 0, 50, 50)}
</svg>
`;
  for (const [name, encode] of Object.entries({ 'UTF-8': Buffer.from, ...ENCODINGS })) {
    it(`in a file with ${name}`, () => {
      expect(updated(encode(byHand(92)), { a: [100, 140, 100, 100] })).to.deep.equal(encode(byHand(132)));
    });
  }

  it('in a recording with edits, comments and deleted rules, even after its marks', () => {
    const edit = (text) =>
      withBox(text, 'main.outer', 240, 0, 560, 600)
        .replace(/<rect id="dot.*\n/g, '')
        .replace('</svg>', `<!-- mine -->\n${rect('menu.avoid', 700, 0, 50, 50)}\n</svg>`)
        .replaceAll('\n', '\r\n');
    const result = updated(edit(recordingOf(PAGE)), shifted(PAGE, 0, 40));
    expect(withoutMarks(result)).to.equal(withoutMarks(edit(recordingOf(shifted(PAGE, 0, 40)))));
    expect(result).not.to.match(/[^\r]\n/);
    expect(staleMarksIn(parsed(result))).to.deep.equal([]);
  });

  const SHAPES = {
    'scaled and moved groups': (y) =>
      `<g transform="translate(12 2)"><g transform="scale(2)">${rect('a.outer', 40, 45 + y / 2, 58, 58)}</g></g>`,
    'a quarter turn': (y) =>
      `<rect id="a.outer" transform="rotate(90)" x="${92 + y}" y="-208" width="116" height="116"/>`,
    'a flip': (y) => `<rect id="a.outer" transform="scale(1 -1)" x="92" y="${-208 - y}" width="116" height="116"/>`,
    'a nested svg': (y) =>
      `<svg width="400" height="400" viewBox="0 0 100 100">${rect('a.outer', 23, 23 + y / 4, 29, 29)}</svg>`,
    'a named group': (y) => `<g id="a.outer">${rect('r', 92, 92 + y, 116, 116)}<text>a</text></g>`,
    'a polygon': (y) => `<polygon id="a.outer" points="208,${92 + y} 208,${208 + y} 92,${208 + y} 92,${92 + y}"/>`,
    'no y': (y) => `<rect id="a.outer" transform="translate(92 92)" width="116" height="116"${y ? ` y="${y}"` : ''}/>`,
  };
  for (const [name, shapeAt] of Object.entries(SHAPES)) {
    it(`with ${name}`, () => {
      expect(updated(svg(shapeAt(0), ROOT), { a: [100, 140, 100, 100] })).to.equal(svg(shapeAt(40), ROOT));
    });
  }

  it('with a slanted artifact', () => {
    const slanted = (y) => ({ a: { origin: { x: 200, y }, right: { x: 80, y: 60 }, up: { x: 30, y: -40 } } });
    expect(boxesIn(updated(recordingOf(slanted(200)), slanted(240)))).to.deep.equal(boxesIn(recordingOf(slanted(240))));
  });
});

describe('the picture', () => {
  const picture = { png: btoa('new'), area: { x: 0, y: 0, width: 1, height: 1.5 } };

  it('is refreshed, and a page that grew shows whole with the same viewport', () => {
    const result = updated(recordingOf(PAGE, { png: Buffer.from('old') }), shifted(PAGE, 0, 40), { picture });
    expect(result).to.match(/<image x="0" y="0" width="800" height="900" [^>]*base64,bmV3"/);
    expect(result).to.include('width="800" height="900" viewBox="0 0 800 900"');
    expect(parsed(result).view).to.deep.equal({ x: 0, y: 0, width: 800, height: 600 });
    expect(staleMarksIn(parsed(result))).to.deep.equal([]);
    expect(updated(result, shifted(PAGE, 0, 900)).match(/multibound-viewport/g)).to.have.length(1);
  });

  it("stays if it is the user's own, while the canvas grows in its own units", () => {
    const mockUp = '<image width="800" height="600" href="data:image/png;base64,b2xk"/>';
    const before = svg(mockUp + rect('a.outer', 92, 92, 116, 116), `width="80mm" height="60mm" ${ROOT}`);
    const result = updated(before, { a: [100, 700, 100, 100] }, { picture });
    expect(result).to.include(mockUp).and.include('width="80mm" height="80mm" viewBox="0 0 800 800"');
  });
});

describe('an update refuses', () => {
  const AT = 'x="92" y="92" width="116" height="116"';
  const CASES = {
    'a path': [
      '<path id="a.outer" d="M92 92h116v116H92z"/>',
      'spec.svg:2: the rule "a.outer" cannot be moved: it is a <path>',
    ],
    'a use': [`<defs><rect id="r" ${AT}/></defs><use id="a.outer" href="#r"/>`, 'drawn by a <use>'],
    'a rule with a clone': [
      `<rect id="a.outer" ${AT}/><use id="b.outer" x="300" href="#a.outer"/>`,
      '"b.outer" holds, but would move',
    ],
    'CSS geometry': [`<rect id="a.outer" ${AT} style="y:92px"/>`, 'its y is set in CSS'],
    'a fill and a stroke': [`<g id="a.outer"><rect ${AT}/><rect ${AT}/></g>`, 'a group of several shapes'],
    'a transform about its own box': [
      `<rect id="a.outer" ${AT} style="transform-box:fill-box;transform-origin:center;transform:scale(1.05)"/>`,
      'would not land where it belongs',
    ],
    'a rule among the marks': [
      `<rect id="a.outer" ${AT}/><g id="multibound-marks">${rect('a.avoid', 0, 0, 9, 9)}</g>`,
      'inside the group',
    ],
    'a broken avoid': [`<rect id="a.outer" ${AT}/>${rect('a.avoid', 0, 220, 800, 9)}`, '"a.avoid" is broken'],
    'a missing artifact': [`<rect id="a.outer" ${AT}/><rect id="gone.outer" ${AT}/>`, '"gone" cannot be seen'],
  };
  for (const [name, [content, reason]] of Object.entries(CASES)) {
    it(name, () => {
      const screen = { a: [100, 140, 100, 100], b: [400, 100, 100, 100] };
      expect(() => updated(svg(content, ROOT), screen)).to.throw(reason);
    });
  }

  it('a rule that one card of several breaks', () => {
    const places = [
      ...[0, 200].map((y) => ['card', [0, y, 200, 100]]),
      ...[18, 258].map((y) => ['title', [18, y, 44, 14]]),
    ];
    const before = svg(rect('title.outer', 10, 10, 60, 30), 'viewBox="0 0 200 100"');
    const check = { artifact: 'title', key: 'title', within: 'every card' };
    expect(() => updated(before, places, check)).to.throw('no box for "title.outer" suits all 2 artifacts');
  });
});

describe('an arrangement', () => {
  const swapped = { ...PAGE, menu: [560, 80, 200, 300], main: [20, 80, 500, 300] };
  const holds = (content, places) => !arrangedAs(parsed(content)).judge(screenOf(places), 0.5).some(isBroken);

  it('moves the artifacts that changed places, and not one that only drifted', () => {
    const result = updated(recordingOf(PAGE), { ...swapped, dot: [400, 450, 6, 6] }, { isArranged: true });
    expect(boxesIn(result)).to.deep.equal(boxesIn(recordingOf(swapped)));
    expect(holds(result, PAGE)).to.equal(false);
  });

  it('also moves a neighbour that they would land on, so that the two are still checked', () => {
    const page = { ...PAGE, dot: [100, 400, 300, 40] };
    const after = shifted({ ...swapped, dot: page.dot }, 0, 40);
    const result = updated(recordingOf(page), after, { isArranged: true });
    expect(holds(result, { ...after, dot: page.dot })).to.equal(false);
  });

  it('stays a failure if an artifact is missing', () => {
    const after = { ...swapped };
    delete after.dot;
    expect(() => updated(recordingOf(PAGE), after, { isArranged: true })).to.throw('"dot" cannot be seen');
  });
});
