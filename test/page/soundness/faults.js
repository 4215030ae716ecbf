// Each page has one fault, which must be reported once.
const { ARABIC, DISC, LONG, PROSE, RTL, at, div, inFrame, inShadow, photo } = require('./parts');

const COLLIDING = at(100, 100, 'First words here') + at(120, 100, 'Second words here');
const CUT = div('width:100px;overflow:hidden;white-space:nowrap', LONG);
const SHEET = 'position:fixed;inset:0;background:white';
const columns = (first, second) => div('display:flex', div('width:100px;white-space:nowrap', first) + div('', second));
const cards = (make) => [1, 2, 3].map(make).join('');

module.exports = {
  'a row of pictures is pulled off the side of a body that clips': [
    `<style>html,body{overflow-x:hidden}</style>${div('display:flex;margin-left:-40px', photo() + photo())}`,
    /the picture img sticks out 40 px past the left side/,
  ],
  'a link and the words after it leave the viewport': [
    div('margin-left:700px;white-space:nowrap', `<a href="#">${LONG}</a> and more`),
    /past the right side of the viewport/,
  ],
  'a fixed side bar hides the start of each line': [
    div('position:fixed;inset:0 auto 0 0;width:200px;background:navy') + div('margin-left:140px', PROSE),
    /is covered by div/,
  ],
  'a fixed bar hides a sticky header': [
    div('position:fixed;z-index:9;inset:0 0 auto;height:60px;background:gold') +
      div('position:sticky;top:0', 'Menu') +
      div('margin-top:90px', LONG),
    /"Menu" is covered/,
  ],
  'a centred dialog is wider than the viewport': [
    div('position:fixed;left:50%;transform:translateX(-50%);width:1000px', LONG),
    /past the left side of the viewport/,
  ],
  'a card clips its open menu': [
    div(
      'position:relative;overflow:hidden;height:50px',
      `<button aria-expanded="true">More</button>${div('position:absolute;top:30px;line-height:20px', '<div>Edit</div><div>Delete</div>', 'role="menu"')}`,
    ),
    /"Delete" is cut off/,
  ],
  'a page that an animation has left at scale 1 is too wide': [
    `<style>body{overflow-x:hidden}</style>${div('scale:1;width:1500px', PROSE)}`,
    /past the right side/,
  ],
  'two texts collide': [COLLIDING, /"First words here" collides with the text "Second words here"/],
  'texts collide in a shadow root': [inShadow(COLLIDING), /collides/],
  'a slotted text collides': [inShadow(`<slot></slot>${at(0, 0, 'Own words')}`, 'Slotted words'), /collides/],
  'texts collide in a frame': [inFrame(COLLIDING), /collides/],
  'texts collide below the fold': [div('height:3000px') + div('position:relative', COLLIDING), /collides/],
  'texts collide far down a scrolling box': [
    div('height:200px;overflow:auto', div('height:900px') + columns(LONG, 'Next')),
    /collides/,
  ],
  'texts collide in a dialog': [
    `<dialog id=d style="width:500px">${columns(LONG, 'Next')}</dialog><script>d.showModal()</script>`,
    /collides/,
  ],
  'texts collide in a fixed bar': [
    div('position:fixed;top:0;background:#eee;width:100%', columns(LONG, 'Next')),
    /collides/,
  ],
  'texts with a shadowed box around one collide': [
    at(100, 100, 'First words here', 'box-shadow:0 0 2px') + at(120, 100, 'Second words here'),
    /collides/,
  ],
  'menu items collide': [
    `<a class="menu-item" style="position:absolute;left:0">First words</a><a class="menu-item" style="position:absolute;left:30px">Second words</a>`,
    /collides/,
  ],
  'a text runs into the next column': [columns(LONG, 'Next'), /collides/],
  'a text runs into the next column, right to left': [RTL + columns(ARABIC, 'التالي'), /collides/],
  'a text runs into the next cell': [
    `<table style="table-layout:fixed;width:300px"><tr><td nowrap style="white-space:nowrap">${LONG}<td>Next</table>`,
    /collides/,
  ],
  'a text outgrows its height, onto the next': [
    div('height:20px;width:200px', LONG) + div('', 'The next paragraph of text'),
    /collides/,
  ],
  'wrapped lines lie on each other': [
    div('width:200px;font-size:30px;line-height:8px;padding:20px', LONG),
    /lines of the text .* lie on/,
  ],
  'vertical texts collide': [
    at(100, 0, 'First words here', 'writing-mode:vertical-rl') +
      at(104, 20, 'Second words', 'writing-mode:vertical-rl'),
    /collides/,
  ],
  'two buttons collide': [
    at(0, 0, '<button style="width:100px">Save</button>') + at(80, 0, '<button style="width:100px">Cancel</button>'),
    /control button/,
  ],
  'a button is pulled over another': [
    '<button style="width:100px">Save</button><button style="width:100px;margin-left:-70px">Cancel</button>',
    /Save|control button/,
  ],
  'a text runs onto a picture': [columns(LONG, photo()), /collides with the picture/],
  'a picture is pulled over a caption': [
    div('width:200px;text-align:center', 'A caption') + photo('margin-top:-20px', DISC),
    /"A caption" collides with the picture/,
  ],
  'an opaque picture is placed over a text': [`<p>${LONG}</p>${at(100, 0, photo())}`, /covered by img/],
  'two pictures collide': [div('display:flex', div('width:100px', photo()) + photo()), /picture/],
  'every card has the same collision': [
    cards((n) => div('', columns(LONG, 'Next'), `id="post-${n}" class="post-${n} post"`)),
    /and 2 more like it/,
  ],

  'a text is cut off': [CUT, /is cut off by \d+ px at the right edge of div/],
  'a text is cut off, right to left': [
    RTL + div('width:100px;overflow:hidden;white-space:nowrap', ARABIC),
    /at the left edge/,
  ],
  'a vertical text is cut off': [
    div('writing-mode:vertical-rl;height:100px;overflow:hidden;white-space:nowrap', LONG),
    /at the bottom edge/,
  ],
  'a text is cut off in a shadow root': [inShadow(CUT), /cut off/],
  'a text is cut off in a frame': [inFrame(CUT), /cut off/],
  'a text is cut off by overflow: clip': [div('width:100px;overflow:clip;white-space:nowrap', LONG), /cut off/],
  'an ellipsis that a flex box cannot draw': [
    div('display:flex;width:100px;overflow:hidden;white-space:nowrap;text-overflow:ellipsis', LONG),
    /cut off/,
  ],
  'an ellipsis does not excuse lost lines': [
    div('width:100px;height:28px;overflow:hidden;text-overflow:ellipsis', LONG),
    /bottom edge/,
  ],
  'a paragraph is cut off below': [div('width:200px;height:45px;overflow:hidden', PROSE), /bottom edge/],
  'a button is cut off': [div('width:60px;overflow:hidden', '<button style="width:200px">Buy</button>'), /cut off/],
  "a button's label is cut off": [
    `<button style="width:60px;overflow:hidden;white-space:nowrap">${LONG}</button>`,
    /cut off/,
  ],
  'a menu wraps out of a bar that folds on phones': [
    div(
      'max-height:30px;overflow:hidden;transition:max-height .3s',
      div('float:left;width:500px;height:30px', 'Logo') + div('float:right;width:400px', '<a href="#">About</a>'),
    ),
    /"About" is cut off/,
  ],
  'the page cuts off what is too wide': [
    `<style>body{overflow-x:hidden}</style>${div('width:1000px;text-align:right', LONG)}`,
    /past the right side of the viewport$/,
  ],

  'a text leaves its card': [div('width:100px;background:#ddd;white-space:nowrap', LONG), /past the right edge of div/],
  'a text leaves its card, right to left': [
    RTL + div('width:100px;border:1px solid;white-space:nowrap', ARABIC),
    /past the left edge/,
  ],
  'a text leaves a white card with a shadow': [
    div('width:100px;background:white;box-shadow:0 1px 4px #888;white-space:nowrap', LONG),
    /past the right edge/,
  ],
  'a text drops out of its card': [div('width:200px;height:30px;background:#ddd', PROSE), /past the bottom edge/],
  'a vertical text leaves its card': [
    div('margin:100px;writing-mode:vertical-rl;width:30px;height:100px;background:#ddd', LONG),
    /past the left edge/,
  ],
  'a label leaves its button': [`<button style="width:60px;white-space:nowrap">${LONG}</button>`, /edge of button/],
  'a picture leaves its card': [div('width:100px;background:#ddd', photo()), /picture img sticks out 100 px/],
  'a field leaves its card': [
    div('width:100px;background:#ddd', '<input style="width:200px">'),
    /control input sticks out/,
  ],
  'a text leaves its card from a row with gutters': [
    div(
      'width:100px;padding:0 15px;background:#ddd',
      div('margin:0 -15px;padding:0 15px', div('width:127px;text-align:right', 'Price')),
    ),
    /sticks out 12 px/,
  ],

  'a text is off the right': [
    div('width:1000px;text-align:right', LONG),
    /200 px past the right side of the viewport, and the page scrolls/,
  ],
  'a text is off the left, right to left': [RTL + div('width:1000px;text-align:left', ARABIC), /past the left side/],
  'a long address widens the page': [`<p>https://example.test/${'x'.repeat(200)}</p>`, /past the right side/],
  'a table widens the page': [`<table><tr>${'<td>Quarterly_revenue'.repeat(12)}</table>`, /past the right side/],
  'a row of different things widens the page': [
    div('display:flex', ['a', 'b', 'c', 'd'].map((name) => div('flex:0 0 400px', name, `class="${name}"`)).join('')),
    /past the right side/,
  ],
  'a chart of several layers widens the page': [
    div(
      'position:relative',
      `<canvas width=900></canvas><canvas class="top" width=900 style="position:absolute;left:0;top:0"></canvas>${at(850, 50, 'July')}`,
    ),
    /picture canvas/,
  ],
  'a row is pulled off the left': [div('margin-left:-40px', photo()), /picture img sticks out 40 px past the left/],
  'a text is pulled off the left': [div('margin-left:-40px', LONG), /40 px past the left/],
  'a fixed bar is too wide': [div('position:fixed;width:1000px;text-align:right', LONG), /past the right side/],
  'padding widens the page': [
    div('width:100%;padding:20px', 'Text', 'id="main"'),
    /scrolls sideways by 40 px, since div#main/,
  ],
  'a closed drawer widens the page': [`<p>Text</p>${at(800, 0, 'Menu', 'width:200px')}`, /scrolls sideways/],

  'a box lies on a text': [
    `<p>${LONG}</p>${at(50, 0, '', 'width:200px;height:100px;background:red')}`,
    /is covered by div/,
  ],
  'a box hides a placed text whole': [
    `<p>Title</p>${at(100, 100, 'Price') + at(50, 50, '', 'width:400px;height:300px;background:white')}`,
    /"Price" is covered/,
  ],
  'a box lies on a button': [
    `<button style="width:200px">Buy</button>${at(120, 0, '', 'width:200px;height:100px;background:red')}`,
    /control button is covered/,
  ],
  'a section is pulled over a text': [
    `<p>${LONG}</p>${div('position:relative;margin-top:-35px;height:100px;background:teal')}`,
    /is covered/,
  ],
  'a fixed bar hides the top of the page': [
    div('position:fixed;top:0;width:100%;height:60px;background:gray') + `<h1>Title</h1>${div('height:900px')}End`,
    /"Title" is covered/,
  ],
  'a fixed bar hides the end of the page': [
    `Start${div('height:900px')}<p>The end</p>${div('position:fixed;bottom:0;width:100%;height:60px;background:gray')}`,
    /"The end" is covered/,
  ],
  'a sheet hides the whole page': [`<p>${LONG}</p>${div(SHEET)}`, /all that the page shows is covered/],
  'a sheet hides a long page': [
    `<p>${LONG}</p>${div('height:3000px')}End${div(`${SHEET};pointer-events:none`, '', 'class="overlay"')}`,
    /all that the page shows/,
  ],
  'a child lies on the text of its parent': [
    div('', LONG + at(50, 0, '', 'width:200px;height:100px;background:red')),
    /is covered/,
  ],
  'a scroll lock is left on the page': [
    `<style>body{overflow:hidden}</style>${`<p>${PROSE}</p>`.repeat(20)}`,
    /the page does not scroll/,
  ],
  'a fixed dialog is taller than the viewport': [
    div('position:fixed;top:50px;left:200px;width:200px;background:#eee', PROSE.repeat(4)),
    /fixed box that does not scroll/,
  ],
  'an empty page': ['', /nothing to judge/],
};
