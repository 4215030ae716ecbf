const { it } = require('node:test');
const { expect } = require('chai');
const { configFile } = require('../../../src/runs/init/starter-files');

it('init lets taps scroll on a page, but not in a game or through a probe', () => {
  const scrolls = (more) => configFile({ url: 'http://localhost:3000/', ...more }).includes('scrollToTap: true');
  expect([{}, { engine: 'pixi' }, { isProbe: true }].map(scrolls)).to.eql([true, false, false]);
});
