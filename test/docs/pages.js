const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('../helpers/project');

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

/** A page's fenced blocks. One that starts with a comment such as `// features/steps.js` is that whole file. */
const samplesOf = (page) =>
  [...textOf(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, code]) => ({
    language,
    code,
    file: /^(?:\/\/|<!--) ([\w./-]+\.\w+)(?: -->)?\n/.exec(code)?.[1],
  }));

const samplesIn = (page, wanted) =>
  samplesOf(page)
    .filter(({ language }) => language === wanted)
    .map(({ code }) => code);

/** The guide names each file in the sentence before its code. */
function guideFiles() {
  const blocks = textOf('docs/guide.md').matchAll(/`([\w./-]+)`:\n\n```\w+\n([^]*?)```/g);
  return Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
}

module.exports = { PAGES, guideFiles, samplesIn, samplesOf, textOf };
