const { COVER, inShadow, logged } = require('./parts');

const chosen = (option) => `"${option}" is chosen in "it"`;
const select = (attributes = '') =>
  `<select data-testid="it" onchange="say(value)" ${attributes}><option>Low<option value="h">High<option disabled>Top<option hidden>Secret</select>`;
const options = (labels) =>
  labels.map((label) => `<li role="option" onclick="say(textContent)">${label}</li>`).join('');
const picksHigh = (page) => ({ page, passes: [chosen('High'), logged('h'), '"it" has the text "High"'] });

const CHOOSING = {
  'in a select': picksHigh(select()),
  'in a select in a shadow root': picksHigh(inShadow(select())),
  'in a select in a frame of another origin': picksHigh((frame) => frame('other', select())),
  'in a combobox whose list is made late, and elsewhere': {
    page: `<div data-testid="it" role="combobox" onclick="ariaExpanded = true; setTimeout(() => document.body.append(list.content), 100)">Low</div>
      <template id="list"><ul role="listbox">${options(['Higher', 'High'])}</ul></template>`,
    passes: [chosen('High'), logged('High')],
  },
  'in a listbox that has to be scrolled': {
    page: `<ul data-testid="it" role="listbox" style="height:40px;overflow:auto">${options([...'abcdefghij'])}</ul>`,
    passes: [chosen('j'), logged('j')],
  },
  'only what is on offer': {
    page: select(),
    refuses: {
      [chosen('Hi')]: /no such option. It has "Low", "High"/,
      [chosen('Top')]: /option is disabled/,
      [chosen('Secret')]: /no such option/,
    },
    thenPasses: [logged('nothing')],
  },
  "not from another combobox's list": {
    page: `<div data-testid="it" role="combobox" aria-controls="own">Low</div><ul id="own">${options(['Low'])}</ul><ul>${options(['High'])}</ul>`,
    refuses: { [chosen('High')]: /no such option/ },
  },
  'not in a disabled select': { page: select('disabled'), refuses: { [chosen('High')]: /is disabled/ } },
  'not in a covered select': { page: select() + COVER, refuses: { [chosen('High')]: /covered/ } },
};

const HOVERED = '"it" is hovered over';
const TIP = '<style>i { display: none } :hover + i { display: block }</style>';
const withTip = (element) => `${TIP}${element}<i data-testid="tip">Tip</i>`;
const HELP = withTip('<b data-testid="it">Help</b>');

const HOVERING = {
  'shows a tip until the pointer moves on': {
    page: `<p data-testid="other">Other</p>${HELP}`,
    passes: [HOVERED, '"tip" is shown', '"other" is hovered over', '"tip" is not shown'],
  },
  'over a disabled button': {
    page: withTip('<button data-testid="it" disabled>Help</button>'),
    passes: [HOVERED, '"tip" is shown'],
  },
  'in a frame of another origin': { page: (frame) => frame('other', HELP), passes: [HOVERED, '"tip" is shown'] },
  'not over what is covered': { page: HELP + COVER, refuses: { [HOVERED]: /covered/ } },
};

const DRAGGED = '"card" is dragged onto "goal"';
const box = (name, left, attributes) =>
  `<div data-testid="${name}" style="position:absolute;left:${left}px;top:20px;width:80px;height:80px;touch-action:none" ${attributes}>${name}</div>`;
const NATIVE_CARD = box('card', 20, `draggable="true" ondragstart="event.dataTransfer.setData('text', 'card')"`);
const NATIVE_DRAG =
  NATIVE_CARD +
  box('goal', 200, `ondragover="return false" ondrop="say(event.dataTransfer.getData('text')); return false"`);
const POINTER_DRAG =
  box(
    'card',
    20,
    `onpointerdown="setPointerCapture(event.pointerId); moves = 0" onpointermove="window.moves++"
     onpointerup="say(moves > 2 && document.elementFromPoint(event.x, event.y).textContent)"`,
  ) + box('goal', 200, '');

const DRAGGING = {
  'by pointer events': { page: POINTER_DRAG, passes: [DRAGGED, logged('goal')] },
  'by HTML drag and drop': { page: NATIVE_DRAG, passes: [DRAGGED, logged('card')] },
  'not onto what is missing': { page: NATIVE_CARD, refuses: { [DRAGGED]: /"goal" cannot be dragged onto/ } },
  'not what is covered': { page: POINTER_DRAG + COVER, refuses: { [DRAGGED]: /"card" cannot be dragged: .*covered/ } },
};

module.exports = { CHOOSING, DRAGGED, DRAGGING, HOVERING, NATIVE_DRAG, POINTER_DRAG };
