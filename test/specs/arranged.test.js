const { describe, it } = require('node:test');
const { expect } = require('chai');
const { chooseShapes } = require('../../src/screen/record/shapes');
const { arrangedAs } = require('../../src/specs/arrangement/arranged');
const { arrangementOf } = require('../../src/specs/arrangement/arrangement');
const { stepsFor } = require('../../src/specs/arrangement/steps-for');
const { parseDrawing } = require('../../src/specs/drawing/read-drawing');
const { fromRectangle } = require('../../src/geometry/parallelogram');
const { describeFinding } = require('../../src/specs/judging/describe');
const { conformsByName } = require('../../src/specs/judging/rules');
const { isBroken } = require('../../src/specs/judging/specification');
const { layoutOf } = require('../../src/scene/layout');
const { firstDrawing } = require('../../src/specs/pictures/first-drawing');
const { VOCABULARY } = require('../../src/steps/vocabulary');
const { box, drawingOf, rect } = require('../helpers/drawings');
const fc = require('fast-check');

const VIEWPORT = { width: 800, height: 600 };

/** Each shape is `[name, x, y, width, height, flow]`. */
function screenOf(shapes, viewport = VIEWPORT) {
  const seen = ([name, x, y, width, height, flow]) => {
    const shape = fromRectangle(box(x, y, width, height));
    return [name, { state: 'seen', description: name, shape, visible: shape, details: { flow } }];
  };
  return layoutOf(viewport, shapes.map(seen));
}

function recorded(shapes, margin = 8) {
  const chosen = chooseShapes(screenOf(shapes), [...new Set(shapes.map(([name]) => name))]);
  return parseDrawing(firstDrawing(chosen.shapes, VIEWPORT, margin).toString(), 'page.svg');
}

const byHand = (...rules) => drawingOf(rules.map((each) => rect(...each)).join('\n'), 'viewBox="0 0 800 600"');

const failuresOf = (drawing, shapes, viewport, reading = arrangedAs) =>
  reading(drawing).judge(screenOf(shapes, viewport), 0.5).filter(isBroken).map(describeFinding);

/** Replaces the shapes of those names. A name alone takes its shape away. */
const changed = (shapes, ...changes) =>
  shapes.map((shape) => changes.find(([name]) => name === shape[0]) ?? shape).filter((shape) => shape.length > 1);

function expectOneFailure(failures, text) {
  expect(failures).to.have.length(1);
  expect(failures[0]).to.include(text);
}

const PAGE = [
  ['header', 0, 0, 800, 64],
  ['logo', 16, 16, 32, 32],
  ['search', 64, 16, 200, 32],
  ['menu', 0, 64, 200, 900],
  ['article', 200, 64, 600, 900],
  ['footer', 0, 964, 800, 64],
];

describe('a recorded page, read as an arrangement', () => {
  const drawing = recorded(PAGE);

  it('allows for a banner, more content and another viewport', () => {
    const lower = PAGE.map(([name, x, y, ...size]) => [name, x, y + 40, ...size]);
    const longer = changed(PAGE, ['article', 200, 64, 600, 5000], ['footer', 0, 5064, 800, 64]);
    const tripled = PAGE.map(([name, ...numbers]) => [name, ...numbers.map((each) => each * 3)]);
    expect(failuresOf(drawing, lower)).to.deep.equal([]);
    expect(failuresOf(drawing, longer)).to.deep.equal([]);
    expect(failuresOf(drawing, tripled, { width: 2400, height: 1800 })).to.deep.equal([]);
  });

  for (const [fault, changes, text] of [
    ['is missing', [['logo']], '"logo" breaks “is shown”'],
    ['has shrunk', [['search', 64, 16, 90, 32]], '"search" breaks “is at least 100 by 16”'],
    ['has grown', [['search', 64, 16, 500, 32]], '"search" breaks “is at most 400 by 64”'],
    ['lies on its neighbour', [['search', 30, 16, 200, 32]], '"logo" breaks “is left of "search"”'],
    ['has left its container', [['search', 700, 16, 200, 32]], '“is inside "header"”: its right edge must move 100'],
    ['is out of line', [['search', 64, 30, 200, 32]], '“is aligned with "logo" on the top edge”'],
    ['breaks several relations', [['footer', 0, 500, 800, 64]], 'that breaks 1 more relation'],
    ['is gone with all that it holds', [['header'], ['logo'], ['search']], '"header" breaks “is shown”'],
  ]) {
    it(`gives one failure for an artifact that ${fault}`, () => {
      expectOneFailure(failuresOf(drawing, changed(PAGE, ...changes)), text);
    });
  }

  it('keeps columns apart whose contents are not level', () => {
    const columns = [
      ['note', 0, 0, 300, 30],
      ['chart', 400, 50, 300, 200],
    ];
    const stacked = changed(columns, ['chart', 0, 50, 300, 200]);
    expectOneFailure(failuresOf(recorded(columns), stacked), '"note" breaks “is left of "chart"”');
  });

  it('is listed in words that the steps take', () => {
    const steps = Object.values(VOCABULARY).flat();
    const texts = stepsFor(drawing, drawing.rules).map(({ text }) => text);
    expect(texts).to.include.members(['"logo" is inside "header"', '"menu" is left of "article"']);
    for (const text of texts)
      expect(
        steps.filter(({ phrase }) => phrase.partsOf(text)),
        text,
      ).to.have.length(1);
  });

  it('holds on the screen that it was recorded from, whatever lies on what', () => {
    const [place, length] = [fc.integer({ min: 0, max: 300 }), fc.integer({ min: 1, max: 200 })];
    const shape = fc.tuple(fc.constantFrom(...'abcdefgh'), place, place, length, length);
    const holds = (shapes, margin) => expect(failuresOf(recorded(shapes, margin), shapes)).to.deep.equal([]);
    const shapes = fc.array(shape, { minLength: 1, maxLength: 12, size: 'max' });
    fc.assert(
      fc.property(shapes, fc.constantFrom(0, 8, 30), (...args) => void holds(...args)),
      { seed: 1, numRuns: 150 },
    );
  });

  it('has a few relations for each artifact, however many there are', () => {
    const cells = Array.from({ length: 2000 }, (_, index) => [
      `cell-${index}.outer`,
      (index % 40) * 20,
      Math.floor(index / 40) * 20,
      18,
      18,
    ]);
    expect(arrangementOf(byHand(...cells)).relations.length).to.be.within(2 * 2000, 4 * 2000);
  });
});

describe('what a page tells of its text', () => {
  const inText = (more) => ({
    isInline: true,
    isInRunningText: true,
    text: { width: 80, height: 17, lineHeight: 17 },
    ...more,
  });
  const links = [
    ['terms', 500, 100, 80, 17, inText()],
    ['privacy', 700, 100, 80, 17, inText()],
  ];
  const drawing = recorded(links);

  it('lets a link move to the next line, or break over two', () => {
    const wrapped = inText({ isWrapped: true, text: { width: 800, height: 41, lineHeight: 17 } });
    expect(failuresOf(drawing, changed(links, ['privacy', 0, 124, 80, 17, inText()]))).to.deep.equal([]);
    expect(failuresOf(drawing, changed(links, ['privacy', 0, 100, 800, 41, wrapped]))).to.deep.equal([]);
  });

  it('does not let it lie on another, nor excuse what is not in running text', () => {
    expectOneFailure(failuresOf(drawing, changed(links, ['privacy', 510, 100, 80, 17, inText()])), 'is left of');
    const stacked = changed(links, ['terms', 500, 100, 80, 17], ['privacy', 500, 124, 80, 17]);
    expectOneFailure(failuresOf(drawing, stacked), 'is left of');
  });

  it('lets a heading grow by more lines, but not by a larger font', () => {
    const heading = (lineHeight) => [['title', 0, 0, 400, 90, { text: { width: 400, height: 90, lineHeight } }]];
    const oneLine = recorded([['title', 0, 0, 400, 30]]);
    expect(failuresOf(oneLine, heading(30))).to.deep.equal([]);
    expectOneFailure(failuresOf(oneLine, heading(90)), 'is at most 800 by 60');
  });
});

describe('a fixed artifact', () => {
  const fixed = { isFixed: true };
  const page = [
    ['bar', 0, 0, 800, 50, fixed],
    ['logo', 10, 10, 30, 30, fixed],
    ['text', 0, 50, 800, 400],
    ['chat', 700, 500, 80, 80, fixed],
  ];
  const drawing = recorded(page);

  it('may have the page grow or scroll under it', () => {
    expect(failuresOf(drawing, changed(page, ['text', 0, 50, 800, 900]))).to.deep.equal([]);
    const afloat = page.map(([name, x, y, width, height]) => [name, x, y, width, height, { ...fixed, isAfloat: true }]);
    const scrolled = changed(afloat, ['text', 0, -90, 800, 400]);
    expect(failuresOf(drawing, scrolled)).to.deep.equal([]);
  });

  it('is not excused once it has left its place', () => {
    expectOneFailure(failuresOf(drawing, changed(page, ['chat', 700, 200, 80, 80, fixed])), 'is above "chat"');
    expectOneFailure(failuresOf(drawing, changed(page, ['bar', 0, 300, 800, 50, fixed])), 'is above "text"');
    expectOneFailure(failuresOf(drawing, changed(page, ['logo', 10, 90, 30, 30, fixed])), 'is inside "bar"');
  });
});

describe('a drawing made by hand', () => {
  const page = [
    ['menu', 0, 0, 200, 300],
    ['article', 200, 0, 600, 300],
  ];
  const swapped = changed(page, ['menu', 600, 0, 200, 300], ['article', 0, 0, 600, 300]);

  for (const [title, drawing] of Object.entries({
    'outer boxes that overlap': byHand(['menu.outer', -5, -9, 214, 320], ['article.outer', 192, -3, 620, 311]),
    'inner boxes': byHand(['menu.inner', 30, 40, 100, 200], ['article.inner', 260, 20, 400, 100]),
    'one of each': byHand(['menu.inner', 30, 40, 100, 200], ['article.outer', 192, -3, 620, 311]),
    'rough pairs': byHand(
      ['menu.outer', -20, -9, 250, 340],
      ['menu.inner', 30, 40, 160, 200],
      ['article.outer', 190, -3, 640, 311],
      ['article.inner', 215, 20, 400, 200],
    ),
    'units that are not pixels': drawingOf(
      rect('menu.outer', 0, 0, 25, 50) + rect('article.outer', 25, 0, 75, 50),
      'viewBox="0 0 100 100"',
    ),
  })) {
    it(`may have ${title}`, () => {
      expect(failuresOf(drawing, page)).to.deep.equal([]);
      expectOneFailure(failuresOf(drawing, swapped), '"menu" breaks “is left of "article"”');
    });
  }

  it('keeps a box to avoid where it is drawn, and needs its artifact', () => {
    const drawing = byHand(['menu.avoid', 700, 0, 100, 100]);
    expect(failuresOf(drawing, page)).to.deep.equal([]);
    expectOneFailure(failuresOf(drawing, swapped), 'menu.avoid');
    expectOneFailure(failuresOf(drawing, changed(page, ['menu'])), 'missing');
  });
});

describe('a recorded list', () => {
  const card = (index, { x = 100, y = 100 + index * 90, width = 400, title = 10, price = 50 } = {}) => [
    ['card', x, y, width, 80],
    ...(title === null ? [] : [['title', x + 10, y + title, 100 + index * 30, 20]]),
    ['price', x + 10, y + price, 60, 20],
  ];
  const list = (count, third) =>
    Array.from({ length: count }, (_, index) => card(index, index === 2 ? third : {})).flat();
  const drawing = recorded(list(3));

  it('is one card, its parts, and the area of them all', () => {
    expect([...new Set(drawing.rules.map(({ path }) => path))]).to.have.members(
      ['card', 'title-in-*-card', 'price-in-*-card'].flatMap((name) =>
        ['first', 'every'].map((which) => (name === 'card' ? `${which}-card` : name.replace('*', which))),
      ),
    );
  });

  it('may be longer or shorter, but not empty', () => {
    expect(failuresOf(drawing, list(8))).to.deep.equal([]);
    expect(failuresOf(drawing, list(1))).to.deep.equal([]);
    expectOneFailure(failuresOf(drawing, []), 'missing');
  });

  it('keeps to its area under conform, and clear of what follows it', () => {
    const longer = [...list(3), ...card(2, { y: 370 })];
    expect(failuresOf(drawing, list(2), VIEWPORT, conformsByName)).to.deep.equal([]);
    expect(failuresOf(drawing, longer, VIEWPORT, conformsByName)[0]).to.include('"4th card" breaks every-card.outer');
    const withFooter = recorded([...list(3), ['footer', 0, 380, 800, 50]]);
    expectOneFailure(
      failuresOf(withFooter, [...longer, ['footer', 0, 380, 800, 50]]),
      '"4th card" breaks “is above "footer"',
    );
  });

  for (const [fault, third, text] of [
    ['has shrunk', { width: 190 }, '"3rd card" breaks “is at least'],
    ['lies on the one before', { y: 240, title: 35, price: 58 }, '"3rd card" breaks “does not overlap "2nd card"”'],
    ['is out of line', { x: 160 }, '"3rd card" breaks “is aligned with "2nd card"'],
    ['lacks a part', { title: null }, '"title in 3rd card" breaks “is shown”'],
    ['has its parts in another order', { title: 50, price: 10 }, '“is above "price in 3rd card"”'],
  ]) {
    it(`fails where a later card ${fault}`, () => {
      expect(failuresOf(drawing, list(5, third)).join('\n')).to.include(text);
    });
  }

  it('fails where its row stacks', () => {
    const row = [0, 1, 2].map((index) => ['tab', index * 100, 0, 90, 30]);
    const column = [0, 1, 2].map((index) => ['tab', 0, index * 40, 90, 30]);
    expectOneFailure(failuresOf(recorded(row), column), '"first tab" breaks “is left of "2nd tab"”');
  });

  it('is not made of namesakes that have other artifacts between them', () => {
    const page = [
      ['join', 0, 0, 90, 30],
      ['text', 0, 35, 300, 30],
      ['join', 0, 70, 90, 30],
    ];
    expect(arrangementOf(recorded(page)).artifacts).to.have.members(['text', 'first join', '2nd join']);
  });
});
