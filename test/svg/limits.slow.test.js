const { describe, it } = require('node:test');
const { gzipSync } = require('node:zlib');
const { rect, svg } = require('../helpers/drawings');
const { expectExit } = require('../helpers/expectations');
const { Project } = require('../helpers/project');

const RULE = rect('a.outer', 0, 0, 9, 9);
const MEGABYTES_64 = 64 * 1024 * 1024;

const ofSize = (bytes) => svg(`${RULE}<!--${' '.repeat(bytes - svg(`${RULE}<!---->`).length)}-->`);

/** Just short of 64 MB with `over` 0. */
const ofEntities = (over) =>
  `<!DOCTYPE svg [<!ENTITY k "${' '.repeat(1024)}"><!ENTITY m "${'&k;'.repeat(1024)}">]>${svg(`${RULE}<desc d="${'&m;'.repeat(63)}${'&k;'.repeat(1023 + over)}"/>`)}`;

/** The root, the rule, the defs and its 1,000 elements, then 997 uses of 1,001 elements each, leave 1,000. */
const ofUses = (over) =>
  svg(
    `${RULE}<defs><g id="g">${'<g/>'.repeat(999)}</g></defs>${'<use href="#g"/>'.repeat(997)}${'<g/>'.repeat(1000 + over)}`,
  );

const LIMITS = {
  bytes: [(over) => ofSize(MEGABYTES_64 + over), '64 MB'],
  'bytes once unzipped': [(over) => gzipSync(ofSize(MEGABYTES_64 + over)), '64 MB once unzipped'],
  'bytes once entities are expanded': [ofEntities, '64 MB once its entities'],
  levels: [(over) => svg('<g>'.repeat(254 + over) + RULE + '</g>'.repeat(254 + over)), '256 levels'],
  'levels through use': [
    (over) =>
      svg(
        `<defs>${RULE.replace('/>', '></rect>')}${Array.from({ length: 252 + over }, (_, i) => `<use id="u${i}" href="#${i ? `u${i - 1}` : 'a.outer'}"/>`).join('')}</defs><g><use href="#u${251 + over}"/></g>`,
      ),
    '256 levels',
  ],
  elements: [(over) => svg(RULE + '<g/>'.repeat(999_998 + over)), '1,000,000 elements'],
  'elements through use': [ofUses, '1,000,000 elements once each <use>'],
};

for (const [limit, [make, words]] of Object.entries(LIMITS)) {
  describe(`the limit on ${limit}`, () => {
    it('lets a drawing at the limit through', async () => {
      expectExit(await new Project({ 'a.svg': make(0) }).multibound(['rules', 'a.svg']), 0, 'a.outer');
    });

    it('refuses one past it, within a 512 MB heap', async () => {
      const result = await new Project({ 'a.svg': make(1) }).multibound(['rules', 'a.svg'], {
        NODE_OPTIONS: '--max-old-space-size=512',
      });
      expectExit(result, 2, 'a.svg', words);
    });
  });
}

it('refuses a billion laughs', async () => {
  const entities = Array.from(
    { length: 12 },
    (_, i) => `<!ENTITY e${i} "${(i ? `&e${i - 1};` : 'ha').repeat(10)}">`,
  ).join('');
  const project = new Project({ 'a.svg': `<!DOCTYPE svg [${entities}]>${svg(`${RULE}&e11;`)}` });
  expectExit(await project.multibound(['rules', 'a.svg'], { NODE_OPTIONS: '--max-old-space-size=512' }), 2, '64 MB');
});
