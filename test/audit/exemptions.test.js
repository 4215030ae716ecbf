const { describe, it } = require('node:test');
const { expect } = require('chai');
const { EXEMPTIONS } = require('../../src/audit/audit');
const { button, node, panel, text } = require('../helpers/nodes');
const { auditOf } = require('./small-scenes');

const LONG = 'Far too long for its box';
const clip = (name, ...children) => node(name, [0, 0, 100, 50], { clips: true }, ...children);
const cut = (name = 'box') => clip(name, text(LONG, 0, 0, { name: 'words' }));
const sliced = clip('box', text('One two', 0, 40));
const covering = (name, more) => [text(LONG, 0, 10), panel(name, [100, 0, 200, 100], more, text('Map', 110, 60))];
const followedBy = (label) => [sliced, button('next', [0, 100, 300, 40], {}, text(label, 5, 110))];
const slides = (name) =>
  clip(
    name,
    node('a', [0, 0, 60, 40], {}, text('One', 0, 0)),
    node('a', [60, 0, 90, 40], {}, text('Number two', 60, 0)),
  );
const crossing = (more) => [text('Lives 3', 0, 0), text('Draft', 10, 2, more)];
const wide = [button('go', [0, 0, 220, 40], {}, text(LONG, 10, 10, { name: 'words' }))];
const badged = (size) => [
  button('cart', [0, 20, 100, 100]),
  panel('count', [80, 10, size, size], {}, text('3', 100, 11)),
];

/** By an exemption's id: a scene that has the evidence, and one that only looks like it. Each is nodes and hints. */
const CASES = {
  popup: {
    'a role': [[covering('map', { role: 'dialog' })], [covering('map')]],
    'a whole word of a name': [[covering('user dropdown')], [covering('toaster')]],
    'a name that is about itself': [[covering('modal')], [covering('has modal')]],
    'a shadow': [[covering('map'), { map: { hasShadow: true } }], [covering('map')]],
  },
  'put-away': {
    'lying wholly off the side': [[[text(LONG, 400, 0)]], [[text(LONG, 390, 0)]]],
    'lying wholly below the screen': [[[button('go', [0, 800, 80, 40])]], [[button('go', [0, 790, 80, 40])]]],
  },
  cropping: {
    'a picture': [[[clip('box', node('photo', [0, 0, 200, 40]))]], [[clip('box', button('go', [0, 0, 200, 40]))]]],
    'a row of stars': [[[clip('box', text('★★★★★', 70, 0))]], [[clip('box', text('11111', 70, 0))]]],
  },
  truncation: {
    'an ellipsis at the end of a line': [
      [[cut()], { box: { truncation: { ellipsis: { side: 'right' } } } }],
      [[sliced], { box: { truncation: { ellipsis: { side: 'right' } } } }],
    ],
  },
  teaser: {
    'a fade': [
      [[sliced], { box: { fadesOut: true } }],
      [[cut()], { box: { fadesOut: true } }],
    ],
    'a label that says so': [[followedBy('Read more')], [followedBy('Continue to payment')]],
    'a control that is collapsed': [
      [followedBy('Mehr'), { next: { opener: { isExpanded: false, controls: [] } } }],
      [followedBy('Mehr'), { next: { opener: { isExpanded: false, controls: [], opensPopup: true } } }],
    ],
  },
  carousel: {
    'a whole word of a name': [[[slides('ticker')]], [[slides('sticker')]]],
    'slides as well as a name': [[[slides('slider')]], [[cut('slider')]]],
    'a role description': [
      [[cut()], { box: { purpose: 'carousel' } }],
      [[cut()], { box: { purpose: 'carousel rides' } }],
    ],
  },
  stack: { 'a copy of the text': [[[text('Win', 0, 0), text('Win', 2, 2)]], [[text('Win', 0, 0), text('Won', 2, 2)]]] },
  overlay: {
    'a picture under the text': [[[node('photo', [0, 0, 300, 100]), text(LONG, 0, 0)]], [crossing()]],
    'a cover as small as a badge': [[badged(32)], [badged(90)]],
  },
  'see-through': { 'text as faint as a watermark': [[crossing({ opacity: 0.15 })], [crossing({ opacity: 0.6 })]] },
  nudged: {
    'a nudge that is large enough': [
      [wide, { words: { nudge: () => 25 } }],
      [wide, { words: { nudge: () => 5 } }],
    ],
  },
};

for (const { id } of EXEMPTIONS) {
  describe(`the exemption ${id}`, () => {
    for (const [evidence, [meant, lookalike]] of Object.entries(CASES[id])) {
      it(`goes by ${evidence}`, () => {
        const { faults, exemptions } = auditOf(...meant);
        expect(faults).to.deep.equal([]);
        expect(exemptions).to.include(id);
        expect(auditOf(...lookalike).faults, 'The faults with no such evidence').to.have.length(1);
      });
    }
  });
}
