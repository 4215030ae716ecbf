// Each page has an artifact called "it", and what must be said of its text. Nothing is said if the text fits.
const { ARABIC, LONG, PROSE, RTL, at, div, inFrame, inShadow } = require('./parts');

const it = (style, content = LONG) => div(`width:200px;${style}`, content, 'data-testid="it"');
const NOWRAP = 'white-space:nowrap;';
const ELLIPSIS = `${NOWRAP}overflow:hidden;text-overflow:ellipsis;`;
const CLAMP = 'display:-webkit-box;-webkit-box-orient:vertical;overflow:hidden;-webkit-line-clamp:';
const VERTICAL = 'writing-mode:vertical-rl;margin-left:200px;';

module.exports = {
  'a label that outgrows its button': [
    `<button style="width:80px;display:flex"><span data-testid="it" style="${NOWRAP}">${LONG}</span></button>`,
    /spills out past the right edge of button/,
  ],
  'a paragraph that outgrows its card': [div('height:20px;background:#eee', it('')), /spills out past the bottom edge/],
  'a paragraph in a card that scrolls': [div('height:20px;overflow:auto;background:#eee', it(''))],
  'a date in a narrow field': [
    '<input data-testid="it" type="date" value="2030-12-31" style="width:50px">',
    /too wide/,
  ],
  'a date in a field of the usual width': ['<input data-testid="it" type="date" value="2030-12-31">'],
  'text that wraps': [it('')],
  'an ellipsis that is not needed': [it(ELLIPSIS, 'Short')],
  'an ellipsis on a box as wide as its text': [it(`${ELLIPSIS}width:fit-content`)],
  'a clamp that is not reached': [it(`${CLAMP}5`)],
  'a line height of 1': [it('font-size:48px;line-height:1;overflow:hidden', 'Typog')],
  'a line height below 1': [it('font-size:48px;line-height:.8', 'Big type jigs')],
  'a tight line height, vertical': [it(`${VERTICAL}width:auto;font-size:48px;line-height:.8`, 'Big')],
  'right to left': [RTL + it('', ARABIC)],
  'spaces that hang': [it('white-space:pre-wrap', `Short${' '.repeat(90)}text`)],
  'text for screen readers': [it('', `Short${at(0, 0, LONG, `${NOWRAP}width:1px;height:1px;overflow:hidden`)}`)],
  'a badge outside the box': [it('position:relative', `Inbox${at(210, 0, '3')}`)],
  'an inline artifact over several lines': [div('width:200px', `<a data-testid="it">${LONG}</a>`)],
  'an artifact far down a list': [div('height:100px;overflow:auto', div('height:90px') + it(''))],
  'a scaled box': [it('scale:.5')],
  'a turned box': [it('rotate:20deg;margin:90px')],
  'a short value': ['<input data-testid="it" value="Short">'],
  'a button': ['<button data-testid="it">Save changes</button>'],

  'an ellipsis': [it(ELLIPSIS), /ends in an ellipsis/],
  'an ellipsis, right to left': [RTL + it(`${ELLIPSIS}width:100px`, ARABIC), /ends in an ellipsis/],
  'an ellipsis, vertical': [it(`${ELLIPSIS}${VERTICAL}height:100px`), /ends in an ellipsis/],
  'an ellipsis on a child': [it('', div(ELLIPSIS, LONG)), /ends in an ellipsis/],
  'an ellipsis on a parent': [div(`width:200px;${ELLIPSIS}`, `<a data-testid="it">${LONG}</a>`), /ends in an ellipsis/],
  'an ellipsis in a shadow root': [it('', inShadow(div(ELLIPSIS, '<slot></slot>'), LONG)), /ends in an ellipsis/],
  'an ellipsis in a frame': [inFrame(it(ELLIPSIS)), /ends in an ellipsis/],
  'a clamp': [it(`${CLAMP}2`, PROSE), /clamped to 2 lines/],
  'lines that are cut off': [it('height:30px;overflow:hidden'), /cut off at the bottom edge of its box/],
  'text that a parent cuts off': [div('width:100px;overflow:hidden', it('')), /cut off at the right edge of div/],
  'text that must be scrolled': [it('height:30px;overflow:auto'), /must be scrolled/],
  'a spill to the right': [it(NOWRAP), /spills out past the right edge/],
  'a spill to the left': [RTL + it(`${NOWRAP}width:100px`, ARABIC), /past the left edge/],
  'a spill to both sides': [it(`${NOWRAP}display:flex;justify-content:center;margin:auto`), /spills out/],
  'a spill below': [it('height:20px'), /past the bottom edge/],
  'a spill, vertical': [it(`${VERTICAL}width:20px;height:100px`), /past the left edge/],
  'a spill from an inline artifact': [
    div('width:100px', `<a data-testid="it" style="${NOWRAP}">${LONG}</a>`),
    /spills out/,
  ],
  'a spill from a turned box': [it(`${NOWRAP}rotate:20deg;margin:90px`), /too large/],
  'a spill of generated text': [
    `<style>[data-testid]::after{content:'${LONG}'}</style>${it(NOWRAP, 'Note: ')}`,
    /too large/,
  ],
  'text off the side of a fixed bar': [it('position:fixed;left:700px'), /right side of the viewport/],
  'a long value': [`<input data-testid="it" value="${LONG}">`, /too wide/],
  'a long placeholder': [`<input data-testid="it" placeholder="${LONG}">`, /too wide/],
  'a long option': [`<select data-testid="it" style="width:90px"><option>${LONG}</select>`, /too wide/],
  'a long label on a submit button': [
    `<input data-testid="it" type="submit" style="width:90px" value="${LONG}">`,
    /too wide/,
  ],
  'no text at all': [it('height:20px', ''), /shows no text/],
};
