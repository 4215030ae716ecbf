const { fails, passes } = require('../helpers/scenarios');

const says = (text) => `onclick="document.querySelector('output').textContent = '${text}'; return false"`;
const OUT = '<output data-testid="out">nothing</output>';
const said = (text) => `"out" has the text "${text}"`;
const LONG = 'The total on the invoice page is wrong when a coupon is used';
const row = (name) => `<tr><td>${name}<td><button ${says(`removed ${name}`)}>Remove</button>`;
const TABLE = `<table>${['Joanna', 'Jo', 'Made in Peru', '-5', '5'].map(row).join('')}</table>${OUT}`;
const ALERT = `<p role="alert">Out of stock.</p>${OUT}`;
const absent = (page, name) => fails(page, `"${name}" is not shown`, /is shown/);
const missing = (page, name) => fails(page, `"${name}" is shown`, /missing/);

module.exports = {
  'every role, by its spoken form': passes(
    `<div role="menu" aria-label="File"><p role="menuitemcheckbox">Word wrap</p></div><div role="alert">Out of stock</div>
     <div role="tabpanel" aria-label="Keys">k</div><progress aria-label="Upload"></progress><div role="alertdialog" aria-label="Sure?">?</div>`,
    [
      'File menu',
      'word wrap menu item',
      'Out of stock alert',
      'alert',
      'Keys tab panel',
      'Upload progress bar',
      'Sure? dialog',
    ].map((name) => `"${name}" is shown`),
  ),
  'a long label is not absent': absent(`<a href="#">${LONG}</a>`, `${LONG} link`),
  'a label with signs is not absent': absent('<button>Inbox [3]</button>', 'Inbox [3] button'),
  'a control in a frame is not absent': absent('<iframe srcdoc="<button>Pay</button>"></iframe>', 'Pay button'),
  'a hidden namesake does not make it absent': absent(
    '<button hidden>Next</button><button>Next ›</button>',
    'Next button',
  ),
  'the end of a long label counts': missing(`<a href="#">${LONG}</a>`, `${LONG} twice link`),
  'signs count': missing('<button>F#</button>', 'F+ button'),
  'a minus counts': missing('<button>5</button>', '-5 button'),
  'a count that is named counts': missing('<button>Inbox 3</button>', 'Inbox 4 button'),
  'a count may be left out': passes('<button>Inbox 3</button>', '"Inbox button" is shown'),
  'a whole label wins over a like one': passes(
    `<a href="#" ${says('sharp')}>C#</a> <a href="#" ${says('plain')}>C</a>${OUT}`,
    ['"C link" is tapped', said('plain')],
  ),
  'a label wins over an id': passes(
    `<button id="send" ${says('id')}></button><button ${says('label')}>Send</button>${OUT}`,
    ['"Send button" is tapped', said('label')],
  ),
  'capitals inside a label, in a container': passes('<nav><a href="#">GitHub</a></nav><a href="#">GitHub</a>', [
    '"GitHub link in navigation" is shown',
    '"Github link in navigation" is shown',
  ]),
  fields: passes(
    `<label>Email * <input placeholder="you@example.test"></label><label>Size <select><option>M</select></label>
     <p><label>Town</label><span><input></span></p><div contenteditable aria-label="Note">x</div>`,
    [
      '"a" is typed into "Email field"',
      '"you@example.test field" has the text "a"',
      '"Size field" has the text "M"',
      '"b" is typed into "Town field"',
      '"Note field" has the text "x"',
    ],
  ),
  'a loose label between two fields names neither': missing('<p><label>Town</label><input><input></p>', 'Town field'),
  'roles that go by where an element lies': passes(
    `<header>A</header><article><header>B</header></article><search>C</search>
     <table><tr><th>Total<td>3</table><input type="file" aria-label="Photo">`,
    ['"banner" has the text "A"', '"search" is shown', '"Total row header" is shown', '"Photo button" is shown'],
  ),
  'names that earlier releases recorded': passes(
    `<main><header>Top</header><a href="#1">${LONG}</a> <a href="/en/pricing.html">What it costs</a> <button>Inbox [3]</button>
     <button id="r:7"></button><section aria-label="Post"><footer id="byline">Me</footer></section></main>`,
    [
      'banner',
      'the total on the invoice page is wrong w link',
      'pricing link',
      'inbox 3 button',
      'r:7 button',
      'byline contentinfo',
    ].map((name) => `"${name}" is shown`),
  ),
  'a name that was recorded for a label of signs alone': passes(
    '<a href="#">›</a> <a href="#">Home</a>',
    '"link" has the text "›"',
  ),
  'a role alone is no test id': fails(
    `<header>Top</header>${OUT}`,
    '"banner" is shown',
    /Nearest names: "banner element"/,
  ),
  'nor once the last test id has gone': fails(
    '<ul><li>Menu</ul><button data-testid="list" onclick="this.remove()">x</button>',
    ['"list" is tapped', '"list" is shown'],
    /missing/,
  ),
  'a role alone is not absent beside test ids': fails(ALERT, '"alert" is not shown', /decided.*"alert element"/),
  'nor is it shown 0 times': fails(ALERT, '"alert" is shown 0 times', /decided.*"alert element"/),
  'nor is what lies in a role alone': fails(
    `<nav><a href="#">Admin</a></nav>${OUT}`,
    '"Admin link in navigation" is not shown',
    /decided.*"navigation element"/,
  ),
  'a test id that is also a role may be absent': passes(
    `<header>Top</header><nav><ul><li>Home</ul></nav><p role="alert" hidden>Oh</p>
     <dialog open>Cookies</dialog><p data-testid="dialog" hidden>Hello</p>`,
    ['banner', 'list', 'alert', 'dialog', 'Admin link in navigation'].map((name) => `"${name}" is not shown`),
  ),
  'an alert that ends in a full stop is not absent': absent(ALERT, 'Out of stock alert'),
  'with looks at every role that the word stands for': absent(
    '<div role="menu"><p role="menuitem">Open</p><p role="menuitemcheckbox">Word wrap</p></div>',
    'menu item with wrap',
  ),
  'an input that is a toggle button': fails(
    '<input type="button" value="Bold" aria-pressed="true">',
    '"Bold button" is not checked',
    /it is checked/,
  ),
  'with keeps whole words, signs and quotations': passes(TABLE, [
    '"Remove button in row with jo" is tapped',
    said('removed Jo'),
    `"Remove button in row with 'Made in Peru'" is tapped`,
    said('removed Made in Peru'),
    '"Remove button in row with -5" is tapped',
    said('removed -5'),
  ]),
  'with, on a test id': passes('<p data-testid="card">Milk</p><p data-testid="card">Eggs</p>', [
    '"card with Eggs" is below "card with Milk"',
    '"card with Rice" is not shown',
  ]),
  'text across elements, in several places': passes(
    '<p>Saved <b>just</b> now</p><p>Saved just now, too</p><input type="submit" value="Go on">',
    ['the text "Saved just" is shown', 'the text "Go on" is shown', 'the text "saved" is not shown'],
  ),
  'text with the words of the grammar': fails(
    '<p>Signs in every day</p>',
    'the text "in every day" is not shown',
    /is shown/,
  ),
  'text under a cover': fails(
    '<p>Saved</p><div style="position:fixed;inset:0;background:#fff">Wait</div>',
    'the text "Saved" is shown',
    /the text is shown/,
  ),
  'a draft is no text': passes('<textarea>One</textarea><div contenteditable>Two</div><p>x</p>', [
    'the text "One" is not shown',
    'the text "Two" is not shown',
  ]),
  'the whole text is tapped': passes(`<p ${says('part')}>More options</p><p ${says('whole')}>More</p>${OUT}`, [
    'the text "More" is tapped',
    said('whole'),
  ]),
  'the audit excepts by label': passes(
    '<p>Fine</p><button style="width:30px;overflow:hidden;white-space:nowrap">Much too long</button>',
    'the layout is sound except for "Much too long button"',
  ),
  'fields and pictures named as any member of a form or document': passes(
    `<form data-testid="form"><label>Town <input name="town"></label><button ${says('sent')}>Send</button></form>${OUT}
     <script>
       const form = document.forms[0];
       const fields = [], pictures = [];
       for (const name in form) fields.push(Object.assign(document.createElement('input'), { name, type: 'hidden' }));
       for (const name of ['labels', 'control', 'type', 'value'])
         fields.push(Object.assign(document.createElement('input'), { name, type: 'hidden' }));
       for (const name of ['body', 'fonts', 'defaultView', 'scrollingElement', 'activeElement', 'getElementById', 'createRange'])
         pictures.push(Object.assign(new Image(), { name, hidden: true }));
       form.append(...fields);
       document.body.append(...pictures);
     </script>`,
    [
      '"form" is shown',
      '"x" is typed into "Town field"',
      '"Send button in form" is tapped',
      said('sent'),
      'the text "Town" is shown',
      'the layout is sound',
    ],
  ),
};
