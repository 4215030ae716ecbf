// Saves the example's drawings again with the real Inkscape and SVGO, and checks that the rules stay the same.
const { execFileSync } = require('node:child_process');
const { readdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { ensureProgram, ensureTool, installAndBuild } = require('../lib/install');
const { ROOT } = require('../lib/shell');

installAndBuild();
const inkscape = ensureProgram('inkscape', 'inkscape');
const svgo = join(ensureTool('svgo', 'svgo@4'), 'node_modules/.bin/svgo');
const { temporaryFolder } = require('../../dist/support/processes/register-cleanup');
const { readDrawing } = require('../../dist/specs/drawing/read-drawing');
const { cornersOf } = require('../../dist/geometry/parallelogram');

const folder = temporaryFolder();
const config = join(folder.path, 'svgo.config.cjs');
// Rules are often invisible, and SVGO would drop them as hidden.
const overrides = { cleanupIds: false, removeHiddenElems: false };
writeFileSync(
  config,
  `module.exports = ${JSON.stringify({ plugins: [{ name: 'preset-default', params: { overrides } }] })};`,
);

const EDITORS = {
  'Inkscape SVG': (from, to) => [inkscape, from, '--export-type=svg', `--export-filename=${to}`],
  'Inkscape, plain SVG': (from, to) => [inkscape, from, '--export-plain-svg', `--export-filename=${to}`],
  'Inkscape, object to path': (from, to) => [
    inkscape,
    from,
    `--actions=select-all:all;object-to-path;export-filename:${to};export-do`,
  ],
  SVGO: (from, to) => [svgo, from, '--config', config, '--output', to],
};

const near = (a, b) => Math.hypot(a.x - b.x, a.y - b.y) < 1e-4;
const sameRule = (a, b) =>
  a.name === b.name && cornersOf(a.box).every((corner) => cornersOf(b.box).some((other) => near(corner, other)));

let [passed, failed] = [0, 0];
for (const name of readdirSync(join(ROOT, 'specs-svg'))) {
  const original = join(ROOT, 'specs-svg', name);
  for (const [editor, commandFor] of Object.entries(EDITORS)) {
    const saved = join(folder.path, `${passed + failed}.svg`);
    const [program, ...args] = commandFor(original, saved);
    execFileSync(program, args, { stdio: 'pipe' });
    const [before, after] = [original, saved].map(readDrawing);
    const same =
      after.warnings.length === 0 &&
      before.rules.length === after.rules.length &&
      before.rules.every((rule, i) => sameRule(rule, after.rules[i]));
    const elements = new Set(
      after.root.content.flatMap((part) => (part.attributes?.id?.endsWith('outer') ? part.name : [])),
    );
    console.log(`${same ? 'same   ' : 'DIFFERS'}  ${name}: ${editor} (rules are ${[...elements]})`);
    if (same) passed++;
    else failed++;
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
folder.close();
