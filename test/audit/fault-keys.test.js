const { describe, it } = require('node:test');
const { expect } = require('chai');
const { lastingSelectors } = require('../../src/audit/lasting-selectors');

const lasting = (selectors) => lastingSelectors(selectors.split(' ')).join('');

describe("the selectors in a fault's key", () => {
  const CHANGED = {
    '.css-1x2y3z .css-abcdef .price': '.price',
    '.sc-bdVaJa .kXyzab .price': '.price',
    '.Card_title__a8F3k': '.Card_title',
    '._title_1x9ab_12': '.title',
    '.m_77c9d27d .svelte-xyzabc .jsx-1234 .button': '.button',
    '#:r1: .field': '.field',
    '#_r_1_ .field': '.field',
    '#3f2b8c1e-9d4a-4f6b-8a2c-1e5d7f9b0c3a': '',
    '#row-17 .post .post-17': '#row-*.post.post-*',
    '[data-testid="order-17"]': '[data-testid="order-*"]',
    '.tab .is-open .active .tab--selected': '.tab',
  };
  for (const [selectors, kept] of Object.entries(CHANGED))
    it(`of ${selectors} are "${kept}"`, () => expect(lasting(selectors)).to.equal(kept));

  it('keep what a person wrote', () => {
    const written = '#navBar #main-content .card__title .col-6 .MuiButton-root .text-2xl .h1 .lengths [name="email"]';
    for (const selector of written.split(' ')) expect(lasting(selector)).to.equal(selector);
  });
});
