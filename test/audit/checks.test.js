const { describe, it } = require('node:test');
const { expect } = require('chai');
const { CHECKS } = require('../../src/audit/audit');
const { button, node, panel, text } = require('../helpers/nodes');
const { auditOf } = require('./small-scenes');

/** 96 px wide. */
const WORDS = 'Ten apples';
const scrolling = (width, height) => ({ scrollArea: { x: 0, y: 0, width, height } });

/** By a check's id: a scene with content `by` pixels too far, and what is said of 20. */
const CASES = {
  'off-the-side': [(by) => auditOf([text(WORDS, 304 + by, 10)]), /^off the side: .* 20 px past the right side/],
  'scrolls-sideways': [
    (by) => auditOf([node('page', [0, 0, 400 + by, 50], {}, text(WORDS, 0, 10))], {}, scrolling(400 + by, 800)),
    /^scrolls sideways: .* by 20 px, since node#page/,
  ],
  'out-of-reach': [
    (by) => auditOf([button('go', [10, 760 + by, 80, 40])]),
    /^cut off: .*#go is cut off by 20 px at the bottom .* does not scroll/,
  ],
  'cut-off': [
    (by) => auditOf([node('box', [0, 0, 96 - by, 40], { clips: true }, text(WORDS, 0, 10))]),
    /^cut off: .* by 20 px at the right edge of node#box/,
  ],
  'sticks-out': [
    (by) => auditOf([button('go', [0, 0, 96 - by, 40], {}, text(WORDS, 0, 10))]),
    /^sticks out: .* 20 px past the right edge of button#go/,
  ],
  collision: [
    (by) =>
      auditOf([button('a', [0, 0, 80, 40], { opaque: false }), button('b', [80 - by, 0, 80, 40], { opaque: false })]),
    /^collision: .*#a collides with .*#b, over 20 by 40 px/,
  ],
  covered: [
    (by) => auditOf([text(WORDS, 0, 10), panel('lid', [96 - by, 0, 200, 100])]),
    /^covered: .* is covered by node#lid, over 20 by 19 px/,
  ],
};

/** These need what only a page has, and are tested in test/page/soundness. */
const OF_PAGES = ['still-loading', 'beyond-scrolling', 'field-text', 'chart-labels', 'wraps'];

for (const { id } of CHECKS.filter((check) => !OF_PAGES.includes(check.id))) {
  describe(`the check ${id}`, () => {
    it('reports the fault once, and how large it is', () => {
      const [audit, says] = CASES[id];
      const { faults } = audit(20);
      expect(faults).to.have.length(1);
      expect(faults[0]).to.match(says);
    });

    it('takes a pixel for rounding', () => expect(CASES[id][0](1).faults).to.deep.equal([]));
  });
}

describe('an audit', () => {
  it('leaves out what is hidden or transparent', () => {
    const nodes = [text(WORDS, 0, 0), text('Hidden', 0, 0, { visible: false }), text('Faded', 0, 0, { opacity: 0 })];
    expect(auditOf(nodes).faults).to.deep.equal([]);
  });

  it('lets content lie where scrolling reaches', () => {
    expect(auditOf([button('go', [10, 780, 80, 40])], {}, scrolling(400, 2000)).faults).to.deep.equal([]);
  });

  it('lets the rows of a list run on past its edge, but not their text past its side', () => {
    const list = (words) =>
      node('list', [0, 0, 120, 50], { clips: true }, ...[0, 20, 40].map((y) => text(words, 0, y)));
    expect(auditOf([list(WORDS)]).faults).to.deep.equal([]);
    expect(auditOf([list(WORDS + WORDS)]).faults.join()).to.match(/cut off .* right edge/);
  });

  it('accepts no screen that is covered whole', () => {
    expect(
      auditOf([text(WORDS, 0, 0), node('curtain', [0, 0, 400, 800], { opaque: true }, text(' ', 0, 0))]).faults.join(),
    ).to.include('all that the page shows is covered');
  });

  it('lists what never rests as excused', () => {
    const nodes = [text(WORDS, 350, 0, { name: 'news' })];
    expect(auditOf(nodes, { news: { isRestless: true } })).to.deep.equal({ faults: [], exemptions: ['animation'] });
  });
});
