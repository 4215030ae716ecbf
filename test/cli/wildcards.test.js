const { it } = require('node:test');
const { expect } = require('chai');
const { expandWildcards } = require('../../src/cli/wildcards');
const { Project } = require('../helpers/project');

it('** stands for any number of folders, and * for one', () => {
  const files = ['a.feature', 'shop/b.feature', 'shop/cart/c.feature'];
  const others = ['.old/d.feature', 'node_modules/e.feature', 'shop/steps.js'];
  const project = new Project(Object.fromEntries([...files, ...others].map((file) => [file, ''])));
  const expanded = (pattern) => expandWildcards([project.path(pattern)]);
  expect(expanded('**/*.feature')).to.deep.equal(files.map((file) => project.path(file)));
  expect(expanded('shop/*/*.feature')).to.deep.equal([project.path(files[2])]);
  expect(expanded('shop/**')).to.deep.equal(expanded('shop/*'));
});
