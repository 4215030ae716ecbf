// Pages that differ in the evidence for an exemption. A name or a word alone excuses nothing.
const { LONG, PROSE, div } = require('./parts');

const CUT_OFF = /is cut off/;
const clipped = (attributes, content = LONG) =>
  div('width:120px;overflow:hidden;white-space:nowrap', content, attributes);
const teaser = (after) => div('width:240px;height:47px;overflow:hidden', PROSE, 'id="story"') + after;
const slide = div('flex:none;width:120px;white-space:normal', 'Fresh bread');
const covering = (name) =>
  `<p>${LONG}</p>${div('position:absolute;left:150px;top:0;width:300px;height:90px;background:#eee', '', `class="${name}"`)}`;

const faults = {
  'a name that only holds the word "ticker"': [clipped('class="bumper-sticker"'), CUT_OFF],
  'a slider with no slides': [clipped('class="volume-slider"'), CUT_OFF],
  'a slider with a label and a value': [
    clipped('class="volume-slider"', `<span>Volume</span> <span>${LONG}</span>`),
    CUT_OFF,
  ],
  'a page that has a carousel somewhere': [`<body class="carousel">${clipped('')}`, CUT_OFF],
  'a wrapper that says what it holds': [
    `<main class="with-carousel" style="display:flex">${clipped('')}${div('', 'Beside')}</main>`,
    CUT_OFF,
  ],
  'lost text before a button that leads on': [teaser('<button>Continue to delivery</button>'), CUT_OFF],
  'lost text before a button that shows something else': [teaser('<button>Show password</button>'), CUT_OFF],
  'lost text before a button that unfolds something else': [
    teaser('<button aria-expanded="false" aria-controls="faq">Questions</button><p id="faq" hidden>None</p>'),
    CUT_OFF,
  ],
  'lost text before a menu button': [
    teaser('<button aria-expanded="false" aria-haspopup="menu">Share</button>'),
    CUT_OFF,
  ],
  'a cover whose name only holds the word "toast"': [covering('toaster-offer'), /is covered/],
};

const onPurpose = {
  'a teaser whose button is in another language': teaser(
    '<button aria-expanded="false" aria-controls="story">Lire la suite</button>',
  ),
  'a teaser whose link says so': teaser('<a href="#">Read more</a>'),
  'a carousel that says so': clipped('role="group" aria-roledescription="carousel"'),
  'a named carousel with slides': div(
    'width:150px;overflow:hidden;display:flex',
    slide.repeat(3),
    'class="heroCarousel"',
  ),
  'a cover that is named as a toast': covering('toast-offer'),
};

module.exports = { faults, onPurpose };
