// Keeps the manual in step with the code.
const { existsSync, readdirSync } = require('node:fs');
const { dirname, join, posix } = require('node:path');
const { it } = require('node:test');
const { expect } = require('chai');
const { files, scripts } = require('../../package.json');
const { ROOT } = require('../helpers/project');
const { stepsMatching } = require('../helpers/scenarios');
const { PAGES, samplesIn, textOf } = require('./pages');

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

it('every flag that the manual gives to a command exists', () => {
  const commands = readdirSync(join(ROOT, 'src/cli/commands')).flatMap((file) =>
    Object.values(require(`../../src/cli/commands/${file}`)).filter(({ options }) => options),
  );
  const uses = [...MANUAL.replaceAll('\\\n', '').matchAll(/multibound (\w+) ([^`\n]*)/g)];
  expect(uses).to.have.length.above(20);
  for (const [line, name, rest] of uses) {
    const flags = commands.find((command) => command.name() === name)?.options.map(({ long }) => long);
    expect(flags, line).to.include.members(matchesIn(rest, /(--[\w-]+)/g));
  }
});

it("every step in a sample is built in, or is defined by the page's own code", () => {
  const unknown = PAGES.flatMap((page) => {
    const definitions = matchesIn(samplesIn(page, 'js').join(''), /^(?:Given|When|Then)\('(.+?)'/gm);
    const own = definitions.map((wording) => new RegExp(`^${wording.replace(/\{\w+\}/g, '.+')}$`));
    const steps = matchesIn(samplesIn(page, 'gherkin').join(''), /^ *(?:Given|When|Then|And|But) (.*)/gm);
    return steps.filter((step) => stepsMatching(step).length !== 1 && !own.some((pattern) => pattern.test(step)));
  });
  expect(unknown).to.deep.equal([]);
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
