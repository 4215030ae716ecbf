const { readFileSync, readdirSync } = require('node:fs');
const { dirname, join, relative, resolve } = require('node:path');
const { it } = require('node:test');
const { expect } = require('chai');
const { ESLint } = require('eslint');
const ts = require('typescript');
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
  ['src/support/a.ts', '../geometry/vector'],
  ['src/geometry/a.ts', '../scene/scene'],
  ['src/scene/a.ts', '../audit/audit'],
  ['src/scene/snapshot/a.ts', '../../page/in-page/dom/dom'],
  ['src/audit/a.ts', '../svg/styles'],
  ['src/audit/checks/a.ts', '../../specs/judging/specification'],
  ['src/audit/a.ts', '@cucumber/cucumber'],
  ['src/svg/a.ts', '../specs/drawing/drawing'],
  ['src/specs/a.ts', '../screen/screen'],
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

const SOURCES = readdirSync(join(ROOT, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => join(ROOT, 'src', file));

it('no folder of src holds more than 20 loose files', () => {
  const counts = new Map();
  for (const folder of SOURCES.map(dirname)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
  const crowded = [...counts].filter(([, count]) => count > 20);
  expect(crowded.map(([folder, count]) => `${relative(ROOT, folder)} holds ${count}`)).to.deep.equal([]);
});

/** The sources that a file imports or re-exports, be it for types only or with `import()`. */
function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  const paths = importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => resolve(dirname(file), fileName.replace(/\.js$/, '')))
    .flatMap((path) => [`${path}.ts`, join(path, 'index.ts')]);
  return SOURCES.filter((source) => paths.includes(source));
}

// The linter's rule passes over imports of types.
it('no imports form a cycle, not even those of types', () => {
  const cycles = [];
  const visited = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const imported of importsOf(file)) visit(imported, [...trail, file]);
  }
  for (const file of SOURCES) visit(file, []);
  expect(cycles.map((cycle) => cycle.map((file) => relative(ROOT, file)).join(' -> '))).to.deep.equal([]);
});
