const { inShadow } = require('./parts');

const has = (text) => `"it" has the text "${text}"`;
const contains = (text) => `"it" contains the text "${text}"`;
const within = (content) => `<div data-testid="it">${content}</div>`;
const leavesOut = (hidden) => ({
  page: within(`Saved ${hidden}`),
  passes: [has('Saved')],
  refuses: { [contains('secret')]: /its text is "Saved"/ },
});

const ariaSelect = (choice) =>
  within(
    `<div id="label">Priority</div><div id="box" role="combobox" aria-labelledby="label box">${choice}</div><input aria-hidden="true" value="h" style="opacity:0">`,
  );

const TEXT = {
  'must match as a whole, and in case': {
    page: within('Not saved'),
    passes: [has('Not saved'), contains('t sav')],
    refuses: { [has('saved')]: /its text is "Not saved"/, [contains('Saved')]: /its text/, [has('')]: /its text/ },
  },
  'has its white space collapsed': {
    page: within('\n  One&nbsp;two<br>three<p>four</p><b>fi</b><i>ve</i> '),
    passes: [has('One two three four five')],
  },
  'is as shown or as written, under text-transform': {
    page: within('<span style="text-transform:uppercase">Save</span>'),
    passes: [has('SAVE'), has('Save')],
  },
  'goes through shadow roots and slots': {
    page: '<div data-testid="it"><template shadowrootmode="open">Hello, <slot></slot>!</template>Ada<b slot="none">secret</b></div>',
    passes: [has('Hello, Ada!')],
  },
  'is read in a frame of another origin': { page: (frame) => frame('other', within('Hi')), passes: [has('Hi')] },
  'leaves out what is not displayed': leavesOut('<b hidden>secret</b><script>"secret"</script>'),
  'leaves out what is invisible': leavesOut('<b style="visibility:hidden">secret</b><b style="opacity:0">secret</b>'),
  'leaves out what is colourless': leavesOut('<b style="color:transparent">secret</b>'),
  'leaves out what is clipped away': leavesOut('<p style="height:0;overflow:hidden">secret</p>'),
  'leaves out what is for screen readers': leavesOut(
    '<b style="position:absolute;width:1px;height:1px;overflow:hidden;clip:rect(0,0,0,0)">secret</b><b style="position:absolute;left:-9999px">secret</b>',
  ),
  'leaves out what is folded': leavesOut('<details><summary></summary>secret<p>secret</p></details>'),
  'leaves out a password': leavesOut('<input type="password" value="secret">'),
  'of a wrapper around an ARIA select is the choice, without its label': {
    page: ariaSelect('High'),
    passes: [has('High')],
    refuses: { [has('Priority')]: /its text is "High"/ },
  },
  'of an ARIA select with no choice is empty': { page: ariaSelect('<span>&#8203;</span>'), passes: [has('')] },
  'is no placeholder': { page: '<input data-testid="it" placeholder="Name">', refuses: { [has('Name')]: /no text/ } },
  'of what is hidden is not empty': {
    page: '<p data-testid="it" hidden></p>',
    refuses: { [has('')]: /display: none/, [contains('')]: /checks nothing/ },
  },
  'of a password field is compared, and never told': {
    page: '<input data-testid="it" type="password" value="swordfish">',
    refuses: { [has('marlin')]: /^(?![^]*swordfish)[^]*holds other text/ },
    thenPasses: [has('swordfish')],
  },
};

const is = (state) => `"it" is ${state}`;
const toggles = (page) => ({
  page,
  passes: [is('not checked'), '"it" is tapped', is('checked')],
  refuses: { [is('not checked')]: /it is checked/ },
});
const neither = (page, says) => ({ page, refuses: { [is('checked')]: says, [is('not checked')]: says } });
const disabled = (page) => ({ page, passes: [is('disabled')], refuses: { [is('enabled')]: /it is disabled/ } });

const STATE = {
  'a checkbox': toggles('<input data-testid="it" type="checkbox">'),
  'a checkbox that is hidden behind its label': toggles(
    '<label><input data-testid="it" type="checkbox" hidden>Keep</label>',
  ),
  'a transparent checkbox in a wrapper': toggles(
    '<span data-testid="it" style="position:relative">Keep<input type="checkbox" style="position:absolute;inset:0;width:100%;margin:0;opacity:0"></span>',
  ),
  'an ARIA switch': toggles(
    '<b data-testid="it" role="switch" aria-checked="false" onclick="ariaChecked = true">Keep</b>',
  ),
  'a mixed checkbox': neither('<b data-testid="it" role="checkbox" aria-checked="mixed">All</b>', /partly checked/),
  'what cannot be checked': neither(within('Keep'), /nothing that can be checked/),
  'an enabled button': {
    page: '<button data-testid="it">Go</button>',
    passes: [is('enabled')],
    refuses: { [is('disabled')]: /it is enabled/ },
  },
  'a disabled button': disabled('<button data-testid="it" disabled>Go</button>'),
  'a button that ARIA disables': disabled('<button data-testid="it" aria-disabled="true">Go</button>'),
  'a component around a disabled field': disabled(inShadow('<input disabled>', 'data-testid="it"')),
};

const at = (path) => `the page is at "${path}"`;
const movesTo = (address) => `<script>history.replaceState(null, '', '${address}')</script>`;

const LOCATION = {
  'counts a query only if the step has one': {
    page: movesTo('/tasks/?sort=name&token=t0ps3cret#top'),
    passes: [at('/tasks'), at('/tasks?sort=name'), at('/tasks#top')],
    refuses: { [at('/task')]: /is at "\/tasks\/\?sort=…&token=…#top"/, [at('/tasks?sort=date')]: /not at/ },
  },
  'counts a route in the hash': {
    page: movesTo('/#/sign-in'),
    passes: [at('/#/sign-in')],
    refuses: { [at('/')]: /is at "\/#\/sign-in"/ },
  },
  'waits for a navigation': {
    page: `<button data-testid="go" onclick="setTimeout(() => (location = '/później'), 100)">Go</button>`,
    passes: ['"go" is tapped', at('/później')],
  },
};

const NAMES = {
  'in camel case': {
    page: '<b data-testid="saveButton">Save</b><b data-testid="saveDraft" hidden>Draft</b>',
    passes: ['"save button" is shown', '"savebutton" is shown', '"saveButton" is shown'],
    refuses: { '"save buton" is shown': /^(?![^]*draft)[^]*Nearest names.*save ?button/i },
  },
};

module.exports = { LOCATION, NAMES, STATE, TEXT };
