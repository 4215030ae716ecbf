// Layout without Gherkin, on the stored snapshot.
const { expect } = require('chai').use(require('multibound/chai').multiboundChai);
const snapshot = require('./snapshot.json');

expect(snapshot).to.conformTo('Kiosk.svg');
expect(snapshot).to.conformTo('Kiosk.svg', { arranged: true });
expect(() => expect(snapshot).to.conformTo('Kiosk.svg', { rules: { code: 'display' } })).to.throw('"code"');
expect(require('multibound/playwright').matchers).to.include.keys('toConformTo', 'toBeSound');
