const { describe, it } = require('node:test');
const { expect } = require('chai');
const { parseDrawing } = require('../../src/specs/drawing/read-drawing');
const { restyled } = require('../../src/specs/pictures/restyle');
const { staleMarksIn } = require('../../src/specs/pictures/stale-marks');
const { cornersIn, cornersOfRect, drawingOf, rect, svg } = require('../helpers/drawings');

const FRAME = rect('multibound-viewport', 0, 0, 1000, 1000);
const FOOTER = rect('footer.outer', 0, 2900, 1000, 100);
const LONG = 'viewBox="0 0 1000 3000"';

describe('a box named multibound-viewport', () => {
  for (const [title, content, root] of [
    ['in place of the viewBox', FRAME + FOOTER, LONG],
    [
      'after the page is moved and scaled',
      `<g transform="translate(7 30) scale(0.25)">${FRAME}${FOOTER}</g>`,
      'viewBox="0 0 300 900"',
    ],
    ['as a path with a label', `<path data-name="multibound-viewport" d="M0 0H1000V1000H0Z"/>${FOOTER}`, LONG],
  ]) {
    it(`stands for the viewport ${title}`, () => {
      expect(drawingOf(content, root).rules.map(cornersIn)).to.deep.equal([cornersOfRect(0, 2900, 1000, 100)]);
    });
  }

  it('is refused if there are two, or if it is no box', () => {
    expect(() => drawingOf(FRAME + FRAME + FOOTER, LONG)).to.throw('a second box is named');
    expect(() => drawingOf(`<circle id="multibound-viewport" r="9"/>${FOOTER}`, LONG)).to.throw('marks nothing');
  });
});

describe('marks', () => {
  const HEADER = rect('header.outer', 0, 0, 1000, 100);
  const marked = restyled(Buffer.from(svg([FRAME, HEADER, FOOTER].join('\n'), LONG)), 'a.svg').toString();
  const problemsIn = (text) =>
    staleMarksIn(parseDrawing(text, 'a.svg'))
      .map(({ message }) => message)
      .join();

  it('are fresh while they lie on their rules', () => {
    expect(problemsIn(marked)).to.equal('');
    const moved = marked.replace(FRAME, `<g transform="translate(5 5)">${FRAME}`).replace('</svg>', '</g></svg>');
    expect(problemsIn(moved)).to.equal('');
  });

  it('are stale once a rule is moved, added or deleted', () => {
    expect(problemsIn(marked.replace('y="2900"', 'y="2890"'))).to.include('"footer.outer"');
    expect(problemsIn(marked.replace(HEADER, HEADER + rect('new.outer', 5, 5, 9, 9)))).to.include('"new.outer"');
    expect(problemsIn(marked.replace(HEADER, ''))).to.include('a rule that is gone');
  });
});
