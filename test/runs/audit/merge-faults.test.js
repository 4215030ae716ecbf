const { it } = require('node:test');
const { expect } = require('chai');
const { MergedFaults } = require('../../../src/runs/audit/merge-faults');

it("a header's fault is one fault, though each page wraps the header in other classes", () => {
  const faults = new MergedFaults();
  const add = (url, problem) =>
    faults.add({ url }, { worst: { artifact: 'nav', problems: [problem] }, ranges: [] }, [`${url} > nav`]);
  add('/issues', '"Wiki" is cut off');
  add('/commits', '"Wiki" is cut off');
  add('/settings', '"Keys" is cut off');
  expect(faults.all.map(({ pages }) => pages.map(({ url }) => url))).to.deep.equal([
    ['/issues', '/commits'],
    ['/settings'],
  ]);
});
