const { fails, passes } = require('../../helpers/scenarios');
const { LONG, div } = require('./parts');

const cutOff = (name) => div('width:100px;overflow:hidden;white-space:nowrap', LONG, `data-testid="${name}"`);
const PAGE = `<h1>News</h1>${cutOff('ticker')}${cutOff('teaser')}`;
const WIDE_BUTTON = '<button style="width:400px">Buy</button>';

module.exports = {
  'every fault is excepted': passes(PAGE, 'the layout is sound except for "ticker", "teaser"'),
  'one fault is not excepted': fails(PAGE, 'the layout is sound except for "ticker"', /teaser.*is cut off/),
  'an exception names nothing': fails('<h1>News</h1>', 'the layout is sound except for "tiker"', /excepts nothing/),
  'a blank page': fails('', 'the layout is sound', /nothing to judge/),
  'a sweep': fails(WIDE_BUTTON, 'the layout is sound at every width from 390 to 410', /at widths 390 to 397/),
  'the text of each item': fails(cutOff('title').repeat(2), 'the text of "every title" fits', /"2nd title"/),
};
