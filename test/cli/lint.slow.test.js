const { it } = require('node:test');
const { expect } = require('chai');
const { rect, svg } = require('../helpers/drawings');
const { expectExit } = require('../helpers/expectations');
const { Project, linkedProject } = require('../helpers/project');
const { shopConfig } = require('../helpers/shop');

const DRAWING = svg(
  [
    rect('a.outer', 0, 0, 50, 50),
    rect('a.inner', 10, 10, 50, 20),
    rect('spare.outer', 0, 0, 9, 9),
    rect('b.outter', 0, 0, 9, 9),
  ].join('\n'),
);

const FEATURE = `Feature: Lint
  Scenario Outline: one
    Then shapes conform to specifications (in file "<file>"):
      | Layout Artifact | Rule |
      | a               | a    |
      | b               | b    |
    And shape c conforms to layout specification c from "Gone.svg"
    Examples:
      | file  |
      | A.svg |
`;

it('finds what is wrong in drawings and features, as file:line: message', async () => {
  const project = linkedProject({
    'multibound.config.js': shopConfig(),
    'specs-svg/A.svg': DRAWING,
    'features/a.feature': FEATURE,
    'features/steps.js': 'throw new Error("not to be loaded")',
  });
  const result = await project.multibound(['lint'], { MULTIBOUND_BROWSER: 'nothing' });
  expectExit(result, 1);
  expect(result.stdout.trim().split('\n')).to.deep.equal([
    'features/a.feature:6: specs-svg/A.svg: the key "b" selects no rule. Nearest keys: "a", "spare"',
    'features/a.feature:7: specs-svg/Gone.svg: no such file. Nearest files: "A.svg"',
    'specs-svg/A.svg:3: "a.inner" cannot fit in "a.outer" (line 2), so nothing can meet both',
    'specs-svg/A.svg:4: no feature uses the rule "spare.outer"',
    'specs-svg/A.svg:5: "b.outter" is not a rule. Did you mean it to end in ".outer"?',
  ]);
});

it('works on single files, outside any project', async () => {
  const project = new Project({
    'good.svg': svg(rect('a.outer', 0, 0, 9, 9)),
    'odd.svg': DRAWING,
    'cut.svg': '<svg>\n<g>',
  });
  expectExit(await project.multibound(['lint', 'good.svg']), 0, 'No problems in 1 drawing');
  expectExit(
    await project.multibound(['lint', 'cut.svg', 'odd.svg']),
    2,
    'cut.svg:2: the file is cut off',
    'odd.svg:5:',
  );
  expectExit(await project.multibound(['lint']), 2, 'There are no drawings');
  const { problems } = JSON.parse((await project.multibound(['lint', 'odd.svg', '--json'])).stdout);
  expect(problems.map(({ file, line }) => [file, line])).to.deep.equal([
    ['odd.svg', 3],
    ['odd.svg', 5],
  ]);
});

it('gives the file, line and cause of a drawing that it cannot read', async () => {
  const project = new Project({ 'cut.svg': '<svg>\n<g>', 'folder.svg/a': '' });
  const result = await project.multibound(['lint', 'cut.svg', 'folder.svg', '--json']);
  expectExit(result, 2);
  expect(JSON.parse(result.stdout).problems).to.deep.equal([
    { file: 'cut.svg', line: 2, message: 'the file is cut off: <g> of line 2 is not closed' },
    { file: 'folder.svg', line: 1, message: 'this is a folder, not a file' },
  ]);
});

it('finds an inner that overlaps what its artifact must avoid', async () => {
  const rules = [rect('a.inner', 0, 0, 20, 20), rect('a.avoid', 10, 10, 20, 20), rect('a.inner', 50, 50, 9, 9)];
  const result = await new Project({ 'a.svg': svg(rules.join('\n')) }).multibound(['lint', 'a.svg']);
  expectExit(result, 1);
  expect(result.stdout).to.equal('a.svg:2: "a.inner" overlaps "a.avoid" (line 3), so nothing can meet both\n');
});
