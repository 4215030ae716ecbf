// Loading screens, dialogs, menus, fields and charts: a fault of each beside its sound twin.
const { DISC, PROSE, div } = require('./parts');

const PAGE = '<h1>Invoices</h1><p>Nothing is overdue.</p>';
const LOGO = `<img src="${DISC}" width="80">`;
const SPINNER = `<style>@keyframes turn{to{rotate:1turn}}</style>${div('width:30px;height:30px;border:3px solid;animation:turn 1s infinite')}`;
const sheet = (content, colour = 'white') =>
  PAGE + div(`position:fixed;inset:0;display:grid;place-items:center;background:${colour}`, content);

const terms = (style) =>
  div(
    `width:300px;background:white;${style}`,
    `<h2>Terms</h2>${div('height:800px')}<button>Agree</button>`,
    'role=dialog',
  );
const backdrop = (content) => div('position:fixed;inset:0;overflow:auto;display:flex;align-items:center', content);

const menu = (attributes = 'role=menu') =>
  div(
    'position:relative',
    '<button aria-expanded=true>More</button>' +
      div(
        'position:absolute;background:white;line-height:30px',
        '<div>Edit</div><div>Share</div><div>Remove</div>',
        attributes,
      ),
  );

const field = (attributes, label, top = 12) =>
  div(
    'position:relative;margin:20px;font:16px Arial',
    `<input id=f ${attributes} style="font:inherit;padding:10px;width:240px">` +
      `<label for=f style="position:absolute;left:12px;top:${top}px">${label}</label>`,
  );

const grid = (first, second) =>
  div(
    `display:grid;grid-template:'main side'/200px 200px`,
    div(first, 'Tags') + div(`position:relative;${second}`, '<input>'),
  );

const MONTHS = ['January', 'February', 'March'];
const chart = (label, attributes = '') =>
  `<svg width=300 height=160 font-size=14 ${attributes}>${MONTHS.map(label).join('')}</svg>`;

const faults = {
  'a logo stays over the page': [sheet(LOGO), /stays under the loading screen div/],
  'a spinner stays on a scrim': [sheet(SPINNER, '#fffc'), /stays under the loading screen/],
  'a sheet says that it is loading': [sheet('Loading your invoices…'), /stays under the loading screen/],
  'the page only says that it is loading': ['<p>Loading…</p>', /shows nothing but "Loading…"/],

  'a centred dialog loses its top': [
    backdrop(terms()),
    /"Terms" is cut off by \d+ px at the top .* no scrolling reaches/,
  ],
  'a dialog that a transform centres on the page loses its top': [
    terms('position:absolute;top:50%;translate:0 -50%'),
    /"Terms" is cut off .* top edge of the page/,
  ],
  'a side bar that scrolls hangs out of the viewport': [
    div('position:fixed;top:60px;height:100vh;width:200px;overflow:auto', `${div('height:2000px', 'First')}Last`),
    /"Last" is cut off .* bottom edge of the viewport, where no scrolling reaches/,
  ],
  'centred tabs lose their start': [
    div('display:flex;justify-content:center;overflow:auto;width:200px', div('flex:none;width:120px', 'Tab').repeat(3)),
    /"Tab" is cut off .* left edge/,
  ],

  'a scrolling table cuts its open menu': [
    div('height:60px;overflow:auto', menu()),
    /"Remove" is cut off .* bottom edge/,
  ],
  'the same, with a menu that has no role': [div('height:60px;overflow-x:auto', menu('')), /"Remove" is cut off/],

  'a label lies on a value': [field('value=secret', 'Password'), /^the text "Password" lies on the value of input#f,/],
  'a label lies on a placeholder': [field('placeholder=Jane', 'Name'), /lies on the placeholder "Jane"/],
  'a native button cuts its label': [
    '<input type=submit value="Place the order" style="width:60px">',
    /label "Place the order" .* too wide/,
  ],

  'a field leaves its cell of a grid, and hides its neighbour': [
    grid('grid-row:1;grid-column:1', 'grid-row:1;grid-column:2;margin-left:-200px'),
    /the text "Tags" .* input/,
  ],
  'the same, with named areas': [
    grid('grid-area:main', 'grid-area:side;margin-left:-200px'),
    /the text "Tags" .* input/,
  ],

  'labels of a chart collide': [
    chart((month, index) => `<text x=${10 + index * 35} y=50>${month}</text>`),
    /the label "\w+" collides with the label/,
  ],
  'turned labels collide': [
    chart((month, index) => `<text transform="translate(${20 + index * 7} 90) rotate(-45)">${month}</text>`),
    /collides with the label/,
  ],
  'a label runs off its chart': [
    chart((month, index) => `<text x=40 y=${30 + index * 30} text-anchor=end>${month}</text>`),
    /the label "February" is cut off by \d+ px at the left edge of svg/,
  ],
};

const onPurpose = {
  'a sheet with a button': sheet(`${LOGO}<button>Start</button>`),
  'a picture in a light box': sheet(`<img src="${DISC}" width=700>`, 'black'),
  'a loading screen that has faded': sheet(LOGO, 'white;opacity:0'),
  'a loading screen behind the page': sheet(LOGO, 'white;z-index:-1'),
  'a page with one part loading': `${PAGE}<p>Loading…</p>`,

  'a tall dialog that margins centre': backdrop(terms('margin:auto')),
  'a closed sheet that scrolls': PAGE + div('position:fixed;top:100%;height:200px;width:200px;overflow:auto', PROSE),
  'a box that is scrolled to its end': `${div('height:80px;width:200px;overflow:auto', PROSE, 'id=box')}<script>box.scrollTop = 999</script>`,
  'a chat that starts at its end': div(
    'display:flex;flex-direction:column-reverse;height:80px;width:200px;overflow:auto',
    `<p>${PROSE}</p>`,
  ),
  'a skip link above a scrolling box': div(
    'position:relative;height:80px;width:200px;overflow:auto',
    `<a href=# style="position:absolute;top:-40px">Skip</a>${PROSE}`,
  ),

  'a menu below the fold of the main pane': div(
    'height:100vh;overflow:auto',
    div('height:calc(100vh - 60px)') + menu(),
  ),

  'a label that has floated up': field('value=Jane', 'Name', -10),
  'a label on an empty field': field('', 'Name'),
  'a label on a placeholder that is not painted': `<style>::placeholder{color:transparent}</style>${field('placeholder=Jane', 'Name')}`,
  'a hint of how a search might go on': field('value=inv', 'invoices'),
  'a drawn placeholder that is wider than its input': div(
    'position:relative;padding:8px',
    `<input style="width:20px;border:0;background:none">${div('position:absolute;left:10px;top:8px', 'Choose a team')}`,
  ),

  'a field that shares a cell with a text': grid('grid-area:main', 'grid-area:1/1/2/3'),

  'turned labels whose boxes overlap': chart(
    (month, index) => `<text transform="translate(${20 + index * 24} 90) rotate(-45)">${month}</text>`,
  ),
  'labels with a halo': chart(
    (month, index) =>
      `<text x=10 y=${30 + index * 30} stroke=white>${month}</text><text x=10 y=${30 + index * 30}>${month}</text>`,
  ),
  'labels that may leave their chart': div(
    'margin:60px',
    chart((month, index) => `<text x=10 y=${30 + index * 30} text-anchor=end>${month}</text>`, 'overflow=visible'),
  ),
};

module.exports = { faults, onPurpose };
