const { it } = require('node:test');
const { expect } = require('chai');
const { ESLint } = require('eslint');
const { ROOT } = require('./helpers/project');

const eslint = new ESLint({ cwd: ROOT });

async function restrictionsOn(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ ruleId }) => ruleId.includes('no-restricted'));
}

const FORBIDDEN = [
  ['src/specs/judging/a.ts', '../../contexts/target'],
  ['src/specs/a.ts', '@cucumber/cucumber'],
  ['src/specs/a.ts', 'node:http'],
  ['src/specs/a.ts', '../index'],
  ['src/support/a.ts', '../specs/layout/layout'],
  ['src/specs/a.ts', '../screen/roles'],
  ['src/screen/a.ts', '../page/page-client'],
  ['src/page/a.ts', '../contexts/target'],
  ['src/contexts/a.ts', '../steps'],
  ['src/contexts/a.ts', '../entries/chai'],
  ['src/steps/a.ts', '../page/page-client'],
  ['src/steps/a.ts', '../runs/run'],
  ['src/steps/a.ts', '../contexts/clients/in-memory'],
  ['src/runs/a.ts', '../cli/output'],
  ['src/cli/a.ts', '../../example/targets'],
  ['example/a.ts', '../src/index'],
  ['example/steps/a.ts', '../targets'],
];

for (const [file, source] of FORBIDDEN) {
  it(`the linter keeps ${file} from importing ${source}`, async () => {
    expect(await restrictionsOn(file, `import '${source}';\nvoid import('${source}');`)).to.have.length(2);
  });
}

it('the linter allows imports that point the right way', async () => {
  expect(
    await restrictionsOn('src/steps/a.ts', "import '../contexts/test-context';\nimport '../support/text';"),
  ).to.deep.equal([]);
});

it('the linter refuses a cycle of imports', async () => {
  const code = "import { nearest } from './text';\nexport const wordsOf = nearest;";
  const [{ messages }] = await eslint.lintText(code, { filePath: 'src/support/names.ts' });
  expect(messages.map(({ ruleId }) => ruleId)).to.deep.equal(['import-x/no-cycle']);
});

it('the linter keeps a step from asking for its target', async () => {
  expect(
    await restrictionsOn('example/steps/a.ts', 'export function step() { return this.parameters.target; }'),
  ).to.have.length(1);
});
