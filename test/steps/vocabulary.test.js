const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { featureWith, linkedProject } = require('../helpers/project');
const { servePage } = require('../helpers/servers');
const { SHOP_DRAWINGS, SHOP_PAGE, shopConfig } = require('../helpers/shop');

const table = (...rows) => rows.map((row) => `\n| ${row} |`).join('');
const inShop = (...rows) => `shapes conform to specifications (in file "Shop.svg"):${table(...rows)}`;

const PASSING = [
  inShop('Layout Artifact | Rule', '"buy now" | buy', 'card | ', ' | ', 'cancel | notch'),
  `shapes conform to specifications (in file "Card.svg") on client B:${table(' RULE | specifications  file | layoutArtifact', 'buy.inner | shop.svg | Buy_Now')}`,
  `shapes conform to specifications:${table('Layout Artifact | Specifications File', 'card | Shop.svg')}`,
  `shapes conform to specifications (in file "Card.svg"):${table('Layout Artifact | Rule | Within', 'buy now | buy now | card')}`,
  'shape buy now conforms to layout specification buy from "Shop.svg"',
  'shape “card” conforms to layout\u00a0specification from “Shop.svg” on client B',
  '"buy now" is inside "card"',
  'shape buy now is left of cancel',
  '"buy now" is left of "cancel" by 10 px',
  '"cancel" is right of "buy now" by 8 to 12 pixels',
  '"logo" is above "card" by at least 50',
  '"card" is below "logo" by at most 50 px',
  '"buy now" is aligned with "cancel" on the top edge',
  '"buy now" is aligned with "cancel" on the vertical center',
  '"buy now" is the same size as "cancel"',
  '"logo" is the same height as "advert"',
  '"buy now" does not overlap "cancel"',
  '"buy now" is at least 100 by 40',
  '"advert" is fully on screen',
  '"card" is shown',
  '"error" is not shown',
  '"logo" is left of "advert" at every width from 500 to 503',
];

const FAILING = {
  [inShop('Layout Artifact | Rule', 'cancel | buy.outer', 'card | ', 'logo | notch')]:
    '2 layout failures at 1000 by 1000:\n' +
    '  "cancel" breaks buy.outer (specs-svg/Shop.svg:2): its right edge must move 100 px left\n' +
    '  "logo" breaks notch.avoid (specs-svg/Shop.svg:4): its top edge must move 30 px down',
  [`shapes conform to specifications (in file "Card.svg"):${table('Layout Artifact | Rule | Within', 'cancel | buy now | card')}`]:
    'within "card": its right edge must move 100 px left',
  [`shapes conform to specifications (in file "Card.svg"):${table('Layout Artifact | Rule | Within', 'cancel | buy now | cart')}`]:
    '"cart" is missing from the screen. Nearest names: "card"',
  'shapes conform to every rule in "Card.svg"': '"buy-now" breaks buy-now.outer',
  'shape by now conforms to layout specification buy from "Shop.svg"':
    'it is missing from the screen. Nearest names: "buy now"',
  '"logo" is inside "card"':
    '“is inside "card"”: its top edge must move 100 px down; its left edge must move 100 px right',
  '"cancel" is left of "buy now"': 'its right edge must move 210 px left',
  '"buy now" is left of "cancel" by 4 px': 'its right edge must move 6 px right',
  '"cancel" is right of "buy now" by 12 to 20': 'its left edge must move 2 px right',
  '"logo" is above "card" by at least 60': 'its bottom edge must move 10 px up',
  '"card" is below "logo" by at most 40': 'its top edge must move 10 px up',
  '"buy now" is aligned with "card" on the left edge': 'its left edge must move 20 px left',
  '"buy now" is aligned with "card" on the centre': 'its centre must move 130 px right; its centre must move 60 px up',
  '"logo" is the same size as "advert"': 'its right edge must move 100 px right',
  '"buy now" does not overlap "card"': 'its top edge must move 60 px down',
  '"buy now" is at least 44 by 44': 'its bottom edge must move 4 px down',
  'the viewport is 280 by 1000\nThen "cancel" is fully on screen': 'its right edge must move 50 px left',
  '"error" is shown': 'it is missing',
  '"card" is not shown': 'is shown',
  'shape card on client A is not shown': '"card" breaks “is not shown”',
  '"logo" does not overlap "error"': '"error" is missing',
  '"logo" is left of "advert" at every width from 400 to 600 in steps of 64':
    'at widths 400 to 499, worst at 400: "logo" breaks “is left of "advert"”: its right edge must move 100 px left',
  'shape card conforms to layout specification from "Shop.svg" at every width from 970 to 1200 in steps of 50':
    /at widths 970 to 979, worst at 970: .*\n {2}at widths 1117 to 1200, worst at 1200: /,
};

const steps = [...PASSING, ...Object.keys(FAILING)];
let targets;

before(async () => {
  const project = linkedProject({
    ...SHOP_DRAWINGS,
    'multibound.config.js': shopConfig((await servePage(SHOP_PAGE)).url),
    'features/a.feature': featureWith(
      Object.fromEntries(steps.map((step, index) => [`step ${index}`, `Then ${step}`])),
    ),
  });
  await project.multibound(['run']);
  ({ targets } = project.json('reports/results.json'));
});

for (const [column, target] of ['in memory', 'in a browser'].entries()) {
  describe(target, () => {
    for (const [index, step] of steps.entries()) {
      const says = FAILING[step];
      it(`${says ? 'fails' : 'passes'}: ${step.replaceAll('\n', ' ')}`, () => {
        const { status, message, drawings } = targets[column].scenarios[index];
        expect([status, drawings.length], message).to.deep.equal(says ? ['failed', 1] : ['passed', 0]);
        if (says) expect(message)[says instanceof RegExp ? 'match' : 'include'](says);
      });
    }
  });
}
