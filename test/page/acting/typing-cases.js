const { COVER, inShadow, logged } = require('./parts');

const field = (attributes = '') => `<input data-testid="it" value="old" oninput="say(value)" ${attributes}>`;
const typed = (text) => `"${text}" is typed into "it"`;
const pressed = (key) => `the key "${key}" is pressed`;
const replaces = (page, text = 'new') => ({ page, passes: [typed(text), logged(text), `"it" has the text "${text}"`] });
const refused = (page, says) => ({ page, refuses: { [typed('new')]: says }, thenPasses: [logged('nothing')] });

const TYPING = {
  'replaces what is there': replaces(field()),
  'clears the field when there is no text': {
    page: field(`onkeyup="say('[' + value + ']')"`),
    passes: [typed(''), logged('[]'), '"it" has the text ""'],
  },
  'sends real keys': {
    page: `<input data-testid="it" onkeydown="say(log.textContent + ' ' + event.key + event.isTrusted)">`,
    passes: [typed('a1'), logged('nothing atrue 1true')],
  },
  'takes capitals and signs': replaces(field(), 'Ada+1 <A_b@c.d>!'),
  'takes text that is not ASCII': replaces(field(), 'Zoë Ж 日本 🙂'),
  'in an email field': replaces(field('type="email"'), 'ada@example.test'),
  'in a number field': replaces('<input data-testid="it" type="number" value="7" oninput="say(value)">', '-1.5'),
  'in a text area': replaces('<textarea data-testid="it" oninput="say(value)">one\ntwo</textarea>'),
  'in editable content': replaces(
    '<div data-testid="it" contenteditable oninput="say(innerText)"><p>one</p><p><b>two</b></p></div>',
  ),
  'in a date field': replaces('<input data-testid="it" type="date" onchange="say(value)">', '2030-12-31'),
  'in the one field of a wrapper': replaces(
    `<div data-testid="it"><label>Name <input value="old" oninput="say(value)"></label><input aria-hidden="true"></div>`,
  ),
  'in the field of a label': {
    page: '<label data-testid="it" for="name">Name</label><input id="name" oninput="say(value)">',
    passes: [typed('new'), logged('new')],
  },
  'below the fold': replaces(`<div style="height:3000px"></div>${field()}`),
  'in a shadow root': replaces(inShadow(field())),
  'in the shadow root of the named element': replaces(inShadow('<input oninput="say(value)">', 'data-testid="it"')),
  'in a frame of the same origin': replaces((frame) => frame('same', field())),
  'in a frame of another origin': replaces((frame) => frame('other', field())),
  'not in a covered field': refused(field() + COVER, /covered by.*cover/),
  'not in a disabled field': refused(field('disabled'), /is disabled/),
  'not in a disabled fieldset': refused(`<fieldset disabled>${field()}</fieldset>`, /disabled/),
  'not in a read-only field': refused(field('readonly'), /is read-only/),
  'not in a hidden field': refused(field('hidden'), /display: none/),
  'not in what is no field': refused('<p data-testid="it">Name</p>', /is no text field/),
  'not in a wrapper of two fields': refused('<p data-testid="it"><input><input></p>', /holds 2 controls/),
  'not in a field that gives the focus away': refused(
    `${field('onfocus="other.focus()"')}<input id="other" oninput="say(value)">`,
    /did not take the focus.*other/,
  ),
  'not a date in another form, which leaves the field as it was': {
    page: '<input data-testid="it" type="date" value="2020-01-01">',
    refuses: { [typed('31/12/2030')]: /such as 2030-12-31/ },
    thenPasses: ['"it" has the text "2020-01-01"'],
  },
};

const KEYS = {
  'Enter sends a form': {
    page: `<form onsubmit="say('sent'); return false"><input data-testid="it"></form>`,
    passes: [typed('a'), pressed('Enter'), logged('sent')],
  },
  'Control+A selects all': {
    page: field(),
    passes: [typed('abc'), pressed('Control+A'), pressed('x'), '"it" has the text "x"'],
  },
  'Tab moves the focus, and Shift+Tab moves it back': {
    page: `<input data-testid="it" onfocus="say('first')"><input onfocus="say('second')">`,
    passes: [typed('a'), pressed('Tab'), logged('second'), pressed('Shift+Tab'), logged('first')],
  },
  'the page gets each key by its name': {
    page: `<script>onkeydown = (event) => { say((event.ctrlKey ? 'Control ' : '') + event.key + '.'); return false }</script>`,
    passes: Object.entries({ esc: 'Escape', Space: ' ', down: 'ArrowDown', F2: 'F2', '+': '+', 'ctrl+K': 'Control k' })
      .map(([key, name]) => [pressed(key), logged(`${name}.`)])
      .flat(),
  },
  'a misspelt key is refused': { page: '', refuses: { [pressed('Entre')]: /no key "Entre".*"Enter"/ } },
  'a combination of two letters is refused': { page: '', refuses: { [pressed('a+b')]: /Control, Shift, Alt or Meta/ } },
};

module.exports = { KEYS, TYPING };
