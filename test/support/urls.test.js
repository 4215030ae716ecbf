const { it } = require('node:test');
const { expect } = require('chai');
const { goesToLiveSide } = require('../../src/support/network/urls');

it('tells a request for the live side from one for the slot', () => {
  const cases = [
    ['https://shop.test/api', 'https://green.shop.test/', 'https://shop.test/', true],
    ['https://cdn.test/a.js', 'https://green.shop.test/', 'https://shop.test/', false],
    ['https://shop.test/api', 'https://shop.test/green/', 'https://shop.test/', true],
    ['https://shop.test/green/api', 'https://shop.test/green/', 'https://shop.test/', false],
    ['https://shop.test/blue/api', 'https://shop.test/', 'https://shop.test/blue/', true],
    ['https://shop.test/api', 'https://shop.test/?slot=green', 'https://shop.test/', false],
  ];
  for (const [url, slot, live, expected] of cases)
    expect(goesToLiveSide(url, slot, live), `${url} from ${slot}`).to.equal(expected);
});
