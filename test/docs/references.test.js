// Keeps the manual in step with the code.
const { existsSync, readFileSync, readdirSync } = require('node:fs');
const { dirname, join, posix } = require('node:path');
const { it } = require('node:test');
const { expect } = require('chai');
const { files, scripts } = require('../../package.json');
const { ROOT } = require('../helpers/project');
const { PAGES, textOf } = require('./pages');

const MANUAL = PAGES.map(textOf).join('\n');
const matchesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const missingFrom = (text, parts) => parts.filter((part) => !text.includes(part));

const anchorsOf = (page) =>
  matchesIn(textOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('every link and picture leads somewhere, also in the tarball', () => {
  const packed = [...files, 'README.md', 'LICENSE'];
  const broken = PAGES.flatMap((page) =>
    matchesIn(textOf(page), /\]\((.+?)\)/g).filter((link) => {
      const [path, anchor] = link.split('#');
      const file = path ? posix.join(dirname(page), path) : page;
      const isThere = existsSync(join(ROOT, file)) && packed.includes(file.split('/')[0]);
      return !isThere || (anchor && !anchorsOf(file).includes(anchor));
    }),
  );
  expect(broken).to.deep.equal([]);
});

it('every flag is in the manual', () => {
  const commands = readdirSync(join(ROOT, 'src/cli/commands')).flatMap((file) =>
    Object.values(require(`../../src/cli/commands/${file}`)),
  );
  const flags = commands.flatMap(({ options = [] }) => options.filter(({ hidden }) => !hidden).map(({ long }) => long));
  expect(flags).to.include('--ready-timeout');
  expect(missingFrom(textOf('docs/commands.md') + textOf('docs/gate.md'), flags)).to.deep.equal([]);
});

it('every export is in the manual', () => {
  expect(missingFrom(MANUAL, Object.keys(require('../../src')))).to.deep.equal([]);
});

it('every npm script that the manual names exists', () => {
  expect(Object.keys(scripts)).to.include.members(matchesIn(MANUAL, /npm run ([\w:-]+)/g));
});

it('every path in the architecture exists', () => {
  const paths = matchesIn(textOf('docs/architecture.md'), /`(\w+\/[\w/.-]*)`/g);
  expect(paths.filter((path) => !['', 'src'].some((base) => existsSync(join(ROOT, base, path))))).to.deep.equal([]);
});

it('every message under troubleshooting is one that the code has', () => {
  const source = readdirSync(join(ROOT, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(join(ROOT, 'src', file), 'utf8'))
    .join('\n');
  const messages = matchesIn(textOf('docs/troubleshooting.md'), /^\| `(.+?)`/gm);
  expect(messages).to.have.length.above(20);
  expect(missingFrom(source, messages)).to.deep.equal([]);
});
