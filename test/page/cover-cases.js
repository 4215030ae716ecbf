const { fails, passes } = require('../helpers/scenarios');

const CARD = '<div data-testid="card" style="margin:100px;width:200px;height:100px;background:teal">Card</div>';
const sheet = (style = '', id = 'sheet') =>
  `<div id="${id}" style="position:absolute;left:0;top:0;width:500px;height:400px;background:#fff;${style}"></div>`;
const space = (height) => `<div style="height:${height}px"></div>`;
const FIXED_SHEET = sheet('position:fixed;width:100%;height:100%');
const SHOWN = '"card" is shown';
const CLEAR = '"card" is not covered';
const COVERED = /is covered by div#sheet/;
const picture = (fill) =>
  `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1' preserveAspectRatio='none'><rect width='1' height='1' fill='${fill}'/></svg>`;
const image = (fill) => `<img src="${picture(fill)}" style="position:absolute;left:0;top:0;width:500px;height:400px">`;
/** The font's own box is taller than such a line, so it reaches out of the heading on both sides. */
const tightHeading = (style = '', text = 'Your account') =>
  `<h1 data-testid="card" style="margin:50px 0;width:400px;font:40px/1 sans-serif;${style}">${text}</h1>`;
const OVER_HEADING = sheet('top:50px;height:40px');

module.exports = {
  'under a sheet': fails(CARD + sheet(), SHOWN, COVERED),
  'under an opaque picture in a background': fails(
    CARD + sheet('background:url(/wall.svg) 0 0 / cover'),
    SHOWN,
    COVERED,
    {
      files: { 'wall.svg': picture('red').split(',')[1] },
    },
  ),
  'under a translucent picture in a background': passes(CARD + sheet('background:url(/wall.svg) 0 0 / cover'), CLEAR, {
    files: { 'wall.svg': picture('none').split(',')[1] },
  }),
  'under a photo in a background': fails(CARD + sheet('background:url(/photo.jpg)'), SHOWN, COVERED),
  'under a background photo that did not load': passes(CARD + sheet('background:url(/photo.jpg?missing)'), CLEAR),
  'under a sheet, it counts as not shown': passes(CARD + sheet(), '"card" is not shown'),
  'under a sheet that takes no pointer events': fails(CARD + sheet('pointer-events:none'), SHOWN, COVERED),
  'under a scrim, and under a faint sheet': passes(CARD + sheet('background:#0008') + sheet('opacity:.6'), [
    SHOWN,
    CLEAR,
  ]),
  'over a sheet with a negative z-index': passes(CARD + sheet('z-index:-1'), CLEAR),
  'under its own parent': fails(
    `<div id="sheet" style="background:red;padding:1px">${CARD.replace('teal', 'teal;position:relative;z-index:-1')}</div>`,
    SHOWN,
    COVERED,
  ),
  'raised within a low stacking context': fails(
    `<div style="isolation:isolate">${CARD.replace('teal', 'teal;position:relative;z-index:99')}</div>${sheet()}`,
    SHOWN,
    COVERED,
  ),
  'under two halves': fails(
    CARD + sheet('width:200px') + sheet('left:200px', 'other'),
    SHOWN,
    /div#sheet and div#other/,
  ),
  'tight text, under a sheet of its own height': fails(tightHeading() + OVER_HEADING, SHOWN, COVERED),
  'tight text that runs downwards, under a sheet of its own width': fails(
    tightHeading('writing-mode:vertical-rl;width:40px;margin:0 50px') + sheet('left:50px;width:40px;height:600px'),
    SHOWN,
    COVERED,
  ),
  'tight text with no box of its own, under a sheet': fails(
    tightHeading('', '<span data-testid="words" style="display:contents">Your account</span>') + OVER_HEADING,
    '"words" is shown',
    /nothing in it is shown/,
  ),
  'tight text under a sheet cannot be read': passes(
    tightHeading('', 'Your<br>account') + OVER_HEADING,
    '"card" has the text "account"',
  ),
  'tight text that overflows past a sheet': passes(
    tightHeading('height:40px', 'Your<br>account') + OVER_HEADING,
    SHOWN,
  ),
  'between two halves': passes(CARD + sheet('width:198px') + sheet('left:202px'), SHOWN),
  'under a gradient': fails(CARD + sheet('background:linear-gradient(red,blue)'), SHOWN, COVERED),
  'under a gradient that fades': passes(CARD + sheet('background:linear-gradient(red,transparent)'), SHOWN),
  'under a picture': fails(CARD + image('red'), SHOWN, /covered by img/),
  'under a clear picture': passes(CARD + image('none'), CLEAR),
  'under a pseudo-element': fails(
    `<style>body::after{content:"";position:fixed;inset:0;background:#fff}</style>${CARD}`,
    SHOWN,
    /body::after/,
  ),
  'beside a pseudo-element that is moved away': passes(
    `<style>body::after{content:"";position:fixed;inset:0;background:#fff;transform:translateX(100%)}</style>${CARD}`,
    CLEAR,
  ),
  'under an opaque backdrop': fails(
    `<style>::backdrop{background:#000}</style>${CARD}<dialog id="d">Hi</dialog><script>d.showModal()</script>`,
    SHOWN,
    /dialog#d::backdrop/,
  ),
  'in a dialog over a high sheet': passes(
    `<dialog id="d">${CARD}</dialog>${sheet('z-index:999')}<script>d.showModal()</script>`,
    CLEAR,
  ),
  'below the fold, under a fixed sheet': fails(space(2000) + CARD + FIXED_SHEET, SHOWN, COVERED),
  'under a fixed bar that scrolling gets it out of': passes(
    space(400) + CARD + space(900) + sheet('position:fixed;top:450px'),
    SHOWN,
  ),
  'under that bar as the page stands': fails(
    space(400) + CARD + space(900) + sheet('position:fixed;top:450px'),
    CLEAR,
    COVERED,
  ),
  'under a fixed header that no scrolling gets it out of': fails(
    CARD + space(2000) + sheet('position:fixed;height:250px'),
    SHOWN,
    COVERED,
  ),
  'under a sticky header after scrolling': passes(
    `<div style="position:sticky;top:0;height:300px;background:#fff"></div>${CARD}${space(2000)}<script>scrollTo(0, 350)</script>`,
    SHOWN,
  ),
  'fixed behind content that scrolls away': passes(
    CARD.replace('teal', 'teal;position:fixed;z-index:-1') + sheet() + space(2000),
    SHOWN,
  ),
  'a bare wrapper whose content is raised': passes(
    `${sheet()}<div data-testid="card"><p style="position:relative;width:99px">Raised</p></div>`,
    [SHOWN, CLEAR],
  ),
  'text over the background of a later block': passes(
    '<div data-testid="card">Text</div><div style="margin-top:-30px;height:99px;background:red"></div>',
    SHOWN,
  ),
  'a corner under a badge': fails(CARD + sheet('left:280px;top:180px'), CLEAR, /part of it is covered by div#sheet/),
  'a corner beside a round badge': passes(
    CARD + sheet('left:290px;top:190px;width:100px;height:100px;border-radius:50%'),
    CLEAR,
  ),
  'in a covered frame': fails(`<iframe srcdoc='${CARD}' width="400" height="300"></iframe>${sheet()}`, SHOWN, COVERED),
  'under the covered part of a frame': fails(
    `<iframe src="inner" width="700" height="500"></iframe>${sheet()}`,
    SHOWN,
    COVERED,
    { files: { inner: CARD } },
  ),
  "a probe's shape under a sheet": fails(
    `<canvas width="700" height="500"></canvas>${sheet()}<script>multiboundProbe = { element: document.querySelector('canvas'),
      snapshot: () => ({ viewport: { width: 700, height: 500 }, shapes: { card: { x: 9, y: 9, width: 99, height: 99 } } }) }</script>`,
    SHOWN,
    COVERED,
  ),
};
