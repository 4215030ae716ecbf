// Has Cucumber's language service, which editors use, read dist/editor-steps.js.
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { ensureTool, installAndBuild } = require('../lib/install');
const { ROOT } = require('../lib/shell');

installAndBuild();
const { expect } = require('chai');
const { VOCABULARY } = require('../../dist/steps/vocabulary');

const tools = join(ensureTool('language-service', '@cucumber/language-service@1'), 'node_modules');
const requireTool = createRequire(join(tools, 'index.js'));
const service = requireTool('@cucumber/language-service');
const { WasmParserAdapter } = requireTool('@cucumber/language-service/wasm');

const DEFINED = [
  'the device is "Pixel 7"',
  'the color scheme is dark',
  '"ada@example.test" is typed into "email" on client B',
  'the key "Control+A" is pressed',
  '“message” has the text “Saved”',
  '"menu" is below "header" at every width from 320 to 1400',
  'shapes conform to every rule in "Page.svg"',
];
const UNDEFINED = ['"ada" is shouted into "email"', 'the moon is full'];

const featureOf = (steps) => `Feature: F\n  Scenario: S\n${steps.map((step) => `    When ${step}\n`).join('')}`;

async function readGlue() {
  const parser = new WasmParserAdapter(join(tools, '@cucumber/language-service/dist'));
  await parser.init();
  const content = readFileSync(join(ROOT, 'dist/editor-steps.js'), 'utf8');
  // The language that editors give a .js file.
  const source = { languageName: 'tsx', uri: 'file:///editor-steps.js', content };
  return new service.ExpressionBuilder(parser).build([source], []);
}

async function main() {
  const { expressionLinks, errors, registry } = await readGlue();
  expect(errors).to.deep.equal([]);
  const expressions = expressionLinks.map(({ expression }) => expression);
  const wordings = Object.values(VOCABULARY).flatMap((steps) => steps.flatMap((step) => step.wordings));
  expect(expressions.map(({ source }) => source)).to.include.members(wordings);

  const steps = [...DEFINED, ...UNDEFINED];
  const marked = service.getGherkinDiagnostics(featureOf(steps), expressions);
  expect(marked.map(({ range }) => steps[range.start.line - 2])).to.deep.equal(UNDEFINED);

  const suggestions = service.buildSuggestions(registry, DEFINED, expressions);
  const offered = service.getGherkinCompletionItems(
    featureOf(['hover']),
    { line: 2, character: 14 },
    service.jsSearchIndex(suggestions),
  );
  expect(offered.map(({ label }) => label)).to.deep.equal(['{string} is hovered over']);
  const unreadable = suggestions.map(({ label }) => label).filter((label) => label.includes('(?:'));
  expect(unreadable, 'suggestions that show a regular expression').to.deep.equal([]);
  console.log(`The language service found all ${wordings.length} wordings, and completes them.`);
}

main();
