// Controls and text as component libraries build them.
const { fails, passes } = require('../helpers/scenarios');

const it = (content, style = '', tag = 'div') => `<${tag} data-testid="it" style="${style}">${content}</${tag}>`;
const TICK = ['"it" is tapped', '"it" is checked'];
const CLIPPED = it('Order placed<br>Payment failed', 'height:20px;line-height:20px;overflow:hidden');

module.exports = {
  'a tap on a wide wrapper reaches its checkbox': passes(it('<label><input type=checkbox> Keep</label>'), TICK),
  'a tap on a label keeps off its link': passes(
    it('<input type=checkbox> I accept <a href="#terms">the terms and conditions of sale</a>', '', 'label'),
    TICK,
  ),
  'a tap on the wrapper of a disabled button': fails(
    it('<button disabled>Save</button>'),
    '"it" is tapped',
    /disabled/,
  ),
  'a disabled field with a button beside it': passes(it('<input disabled><button>Show</button>'), '"it" is disabled'),
  'a group of disabled buttons': fails(it('<button disabled>A</button>'.repeat(2)), '"it" is enabled', /is disabled/),
  'a transparent field over the boxes of a code': passes(
    it(
      '<input oninput="code.textContent = value" style="position:absolute;inset:0;opacity:0"><b id="code" data-testid="code"></b>',
      'position:relative;width:150px;height:40px',
    ),
    ['"12" is typed into "it"', '"code" has the text "12"'],
  ),
  'flex items that touch': passes(it('<b>$</b><b>19</b><b>.99</b>', 'display:flex'), '"it" has the text "$19.99"'),
  'a badge that stands apart': passes(it('Inbox<b style="margin-left:8px">3</b>'), '"it" has the text "Inbox 3"'),
  'an icon from a font': passes(it('<i>&#xf0c7;</i> Save'), '"it" has the text "Save"'),
  'a line that is clipped away': fails(
    it('Order placed and payment failed', 'width:110px;height:20px;line-height:20px;overflow:hidden'),
    '"it" contains the text "failed"',
    /its text is "Order placed/,
  ),
  'the line that shows': passes(CLIPPED, '"it" has the text "Order placed"'),
  'text under a loading sheet': fails(
    it('Saved<div style="position:absolute;inset:0;background:white">Loading</div>', 'position:relative;padding:9px'),
    '"it" contains the text "Saved"',
    /its text is "Loading"/,
  ),
};
