const { fails, passes } = require('../helpers/scenarios');

const row = (name, style = '', titleStyle = '') =>
  `<div data-testid="row" style="height:50px;${style}"><b data-testid="title" style="display:block;height:20px;width:200px;${titleStyle}">${name}</b>
   <button data-testid="remove" onclick="this.parentNode.remove()">x</button></div>`;
const ROWS = row('A') + row('B') + row('C');
const withSecond = (...styles) => row('A') + row('B', ...styles) + row('C');
const drawings = { 'Row.svg': '<svg viewBox="0 0 800 50"><rect id="title.outer" width="210" height="25"/></svg>' };
const IN_EVERY_ROW = [
  [
    'shapes conform to specifications (in file "Row.svg")',
    [
      ['Layout Artifact', 'Rule', 'Within'],
      ['title', 'title', 'every row'],
    ],
  ],
];
const styled = (style) => `<p data-testid="note" style="${style}">x</p>`;

module.exports = {
  'ordinals, counts and parts': passes(ROWS + row('D', 'display:none'), [
    '"row" is shown 3 times',
    '"title in first row" has the text "A"',
    '"2nd title" has the text "B"',
    '"title in last row" has the text "C"',
    '"every row" is 50 px high',
    '"title in every row" is inside "every row"',
    '"title in every row" is shown 1 time',
    '"every title" is 150 to 250 px wide',
  ]),
  'the item that breaks is named': fails(
    withSecond('', 'height:40px'),
    '"title in every row" is at most 200 by 20',
    /1 layout failure.*\n *"title in 2nd row"/,
  ),
  'an item that lacks a part': fails(
    withSecond('', 'display:none'),
    '"title in every row" is shown',
    /"title in 2nd row" .* not displayed/,
  ),
  'an item that has collapsed': fails(withSecond('height:0'), '"every row" is shown', /"2nd row" .* has no area/),
  'a part that has left its item still belongs to it': fails(
    withSecond('', 'position:relative;top:50px'),
    '"title in every row" is inside "every row"',
    /title in 2nd row/,
  ),
  'items that are scrolled away': passes(`<div style="height:60px;overflow:auto">${ROWS}</div>`, [
    '"row" is shown 3 times',
    '"every row" is at most 800 by 50',
    '"last row" is not shown',
    '"last row" is scrolled into view',
    '"last row" is shown',
  ]),
  'a broken item that is scrolled away': fails(
    `<div style="height:60px;overflow:auto">${ROWS + row('D', 'height:70px')}</div>`,
    '"every row" is at most 800 by 50',
    /4th row/,
  ),
  'every of none': fails('<p data-testid="empty">x</p>', '"every row" is shown', /missing/),
  'past the end': fails(ROWS, '"4th row" is shown', /"row" is there 3 times/),
  'a wrong count': fails(ROWS, '"row" is shown 2 times', /it is shown 3 times/),
  'a real name wins': passes(`${ROWS}<p data-testid="first-row">Real</p><p data-testid="title-in-last-row">Also</p>`, [
    '"first row" has the text "Real"',
    '"title in last row" has the text "Also"',
  ]),
  'a name with "in" in it': passes(
    '<nav data-testid="menu"><a data-testid="sign-in-link">A</a></nav><a data-testid="sign-in-link">B</a>',
    '"sign in link in menu" has the text "A"',
  ),
  'tapping one, and all': passes(ROWS, [
    '"remove in 2nd row" is tapped',
    '"last title" has the text "C"',
    '"row" is shown 2 times',
    '"remove in every row" is tapped',
    '"row" is shown 0 times',
  ]),
  'one drawing for every item': passes(ROWS, IN_EVERY_ROW, { drawings }),
  'one drawing, and an item that breaks it': fails(
    withSecond('', 'width:300px'),
    IN_EVERY_ROW,
    /"title in 2nd row" .* 90 px left/,
    { drawings },
  ),
  'an invisible item that leaves a hole': fails(
    withSecond('opacity:0'),
    '"every row" is shown',
    /"2nd row".*transparent/,
  ),
  'a count says why an item is not seen': fails(
    withSecond('display:none'),
    '"row" is shown 3 times',
    /another is not displayed/,
  ),
  'an item that is partly scrolled away': passes(
    `<div style="height:70px;overflow:auto">${ROWS}</div>`,
    '"every row" is at least 300 by 50',
  ),
  'a name that ends in "in"': passes(
    '<form data-testid="sign-in-form"><button data-testid="sign-in">Go</button></form>',
    '"sign in in sign in form" is shown',
  ),
  'a wrong height': fails(ROWS, '"first row" is 60 to 70 px high', /bottom edge must move 10 px down/),
  'styles as computed values': passes(
    styled('--danger:red;color:#f00;font:700 20px/1.5 serif;padding:10px;width:50%;border:2px solid'),
    [
      'color: red',
      'color: var(--danger)',
      'font-weight: bold; line-height: 30px',
      'padding: .5em',
      'width: 50%',
      'width: 400px',
      'border-width: 2px',
      'display: block',
    ].map((style) => `"note" has the style "${style}"`),
  ),
  'another colour': fails(
    styled('color:blue'),
    '"note" has the style "color: red"',
    /its color is rgb\(0, 0, 255\), not rgb\(255, 0, 0\)/,
  ),
  'a width that layout would override': fails(
    styled('min-width:300px;width:200px'),
    '"note" has the style "width: 10px"',
    /its width is 300px/,
  ),
  'a misspelt style': fails(styled(''), '"note" has the style "colour: red"', /not a CSS declaration/),
};
