const { logged } = require('./parts');

const typed = (text) => `"${text}" is typed into "it"`;
const chosen = (text) => `"${text}" is chosen in "it"`;
const reads = (text) => `"it" has the text "${text}"`;
const pressed = (key) => `the key "${key}" is pressed`;
const GAP = '<div style="height:1500px"></div>';

const boxes = (attributes = '') => `<p data-testid="it" ${attributes}>${'<input maxlength="1">'.repeat(3)}</p>`;

/** It keeps its own text and selection, and empties its textarea. */
const editor = (onMouseDown) => `<div data-testid="it" style="height:90px" onmousedown="${onMouseDown}; return false">
  <textarea id="keys" style="position:absolute;width:1px;padding:0;border:0">stale</textarea>
  <p aria-hidden="true">1</p><p id="code">old</p></div>
  <script>
    let isAllSelected = false;
    keys.onkeydown = (event) => { if (event.key === 'a' && (event.ctrlKey || event.metaKey)) isAllSelected = true };
    keys.oninput = (event) => {
      code.textContent = (isAllSelected ? '' : code.textContent) + (event.data ?? '');
      isAllSelected = false;
    };
  </script>`;

const FIELDS = {
  'a mask that puts the caret back in a later task': {
    page: `<input data-testid="it" oninput="const text = value.replace(/[_ ]/g, ''); value = text.padEnd(5, '_');
      requestAnimationFrame(() => setTimeout(() => setSelectionRange(text.length, text.length))); maxLength = 6;
      setSelectionRange(0, 0)">`,
    passes: [typed('12345'), reads('12345')],
  },
  'boxes that move on by themselves': {
    page: boxes('oninput="event.target.value && event.target.nextSibling?.focus()"'),
    passes: [typed('123'), reads('123'), typed('45'), reads('45')],
  },
  'boxes that do not, and have no room for more': {
    page: boxes(),
    passes: [typed('123'), reads('123')],
    refuses: { [typed('1234')]: /has 3 sections, which do not take all/ },
  },
  'a date whose separators end its sections': {
    page: '<p data-testid="it"><input maxlength="2">/<input maxlength="2">/<input maxlength="4"></p>',
    passes: [typed('7/11/2032'), reads('7 / 11 / 2032')],
  },
  'an editor with a hidden textarea': {
    page: editor('keys.focus()'),
    passes: [typed('b + 2'), reads('b + 2')],
    refuses: { '"it" contains the text "stale"': /its text is "1 b \+ 2"/ },
  },
  'not an editor that a tap does not focus': { page: editor(''), refuses: { [typed('b')]: /did not take the focus/ } },
  'a date and time with seconds': {
    page: '<input data-testid="it" type="datetime-local">',
    passes: [typed('2031-01-02T03:04:00'), reads('2031-01-02T03:04')],
    refuses: { [typed('2031-01-02')]: /as HTML writes it/ },
  },
  'what is inert in a modal is disabled, and a modal in what is inert is not': {
    page: `<div inert><dialog id="box"><button data-testid="free">A</button><p inert><button data-testid="it">B</button></dialog></div>
      <script>box.showModal()</script>`,
    passes: ['"it" is disabled', '"free" is enabled'],
  },
};

const KEY_EVENTS = {
  'with Shift': {
    page: `<input data-testid="it"><script>onkeydown = (e) => say([e.key, e.code, e.shiftKey])</script>`,
    passes: [pressed('Shift+1'), logged('!,Digit1,true'), pressed('?'), logged('?,Slash,true')],
    thenPasses: [typed('Q'), logged('Q,KeyQ,true')],
  },
  'of other alphabets': {
    page: `<input data-testid="it"><script>onkeyup = (e) => e.key.length === 1 && say([e.key, e.ctrlKey])</script>`,
    passes: [typed('λ'), logged('λ,false'), pressed('Control+ж'), logged('ж,true'), reads('λ')],
  },
};

/** It has six elements, and gives them to whichever rows are in view. */
const recycling = (attributes) => `<div id="list" ${attributes} style="height:120px;overflow:auto">
  <div style="height:900px;position:relative">${'<div role="option" style="position:absolute;height:30px"></div>'.repeat(6)}</div></div>
  <script>
    list.onclick = (event) => say(event.target.textContent);
    list.onscroll = () => list.querySelectorAll('[role=option]').forEach((row, index) => {
      const number = Math.min(24, Math.floor(list.scrollTop / 30)) + index;
      row.textContent = row.dataset.testid = 'row ' + number;
      row.style.top = number * 30 + 'px';
    });
    list.onscroll();
  </script>`;

const AUTOCOMPLETE = `<input data-testid="it" role="combobox" aria-controls="found"><ul id="found" onclick="say(event.target.textContent)"></ul>
  <script>
    document.querySelector('input').oninput = ({ target: { value } }) => {
      const names = ['Ada', 'Bea'].filter((name) => value && name.startsWith(value));
      found.innerHTML = names.map((name) => '<li role="option">' + name).join('');
    };
  </script>`;

const LISTS = {
  'an option far down a virtual list': {
    page: recycling('data-testid="it" role="listbox"'),
    passes: [chosen('row 19'), logged('row 19'), chosen('row 2'), logged('row 2')],
  },
  'a row far down a virtual list': {
    page: recycling(''),
    passes: ['"row 19" is scrolled into view', '"row 19" is tapped', logged('row 19')],
  },
  'an autocomplete is typed into': { page: AUTOCOMPLETE, passes: [chosen('Bea'), logged('Bea')] },
  'what a step typed into an autocomplete stays': {
    page: AUTOCOMPLETE,
    passes: [typed('A')],
    refuses: { [chosen('Bea')]: /no such option. It has "Ada"/ },
  },
  'an option with a line break': {
    page: `<ul data-testid="it" role="listbox"><li role="option" onclick="say('picked')">New<br>York</ul>`,
    passes: [chosen('New York'), logged('picked')],
  },
  'no option of a hidden group': {
    page: '<select data-testid="it"><option>Tea<optgroup style="display:none"><option>Gin</select>',
    refuses: { [chosen('Gin')]: /no such option. It has "Tea"$/ },
  },
  'content that is painted once it is scrolled to': {
    page: `${GAP}<p data-testid="it" id="late" style="visibility:hidden">Hi</p><p data-testid="never" style="opacity:0">No</p>
      <script>onscroll = () => (late.style.visibility = 'visible')</script>`,
    passes: ['"it" is scrolled into view', reads('Hi')],
    refuses: { '"never" is scrolled into view': /transparent/ },
  },
  'a drag that starts after a hold': {
    page: `<p data-testid="it" onpointerdown="timer = setTimeout(() => (window.isLifted = true), 450)">Card</p>
      <p data-testid="goal" onpointerup="say(window.isLifted)">Goal</p>
      <script>onpointermove = () => clearTimeout(window.timer)</script>`,
    passes: ['"it" is dragged onto "goal"', logged('true')],
  },
};

const styled = (css, text) => `<style>${css}</style><p data-testid="it" data-unit="kg">${text}</p>`;

const GENERATED_TEXT = {
  'counts when it changes the meaning': {
    page: styled('[data-unit]::before { content: "\\2212" } [data-unit]::after { content: " " attr(data-unit) }', '7'),
    passes: [reads('−7 kg')],
    refuses: { [reads('7 kg')]: /its text is "−7 kg"/ },
  },
  'may be left out when it is an ornament': {
    page: styled('[data-unit]::after { content: " *" / "required" }', 'Name'),
    passes: [reads('Name *'), reads('Name')],
  },
  'does not count when it is not painted': {
    page: styled('[data-unit]::after { content: "Tip"; opacity: 0 }', 'Name'),
    passes: [reads('Name')],
    refuses: { '"it" contains the text "Tip"': /its text is "Name"/ },
  },
  'and direction marks never count': { page: styled('', '&lrm;5 &#x2067;km&#x2069;'), passes: [reads('5 km')] },
};

module.exports = { FIELDS, GENERATED_TEXT, KEY_EVENTS, LISTS };
