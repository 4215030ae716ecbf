// Has the real Inkscape edit and save a recording, and checks that `run --update` then changes only what it must.
const { execFileSync } = require('node:child_process');
const { ensureProgram, installAndBuild } = require('../lib/install');

installAndBuild();
const inkscape = ensureProgram('inkscape', 'inkscape');
// The test helpers import the source.
require('tsx/cjs');
const { expect } = require('chai');
const { expectExit } = require('../../test/helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../../test/helpers/project');
const { servePage } = require('../../test/helpers/servers');

const BODY = `<header data-testid="header" style="height:60px;background:teal"></header>
  <nav data-testid="menu" style="width:200px;height:100px;margin:30px;background:navy"></nav>
  <main data-testid="products" style="height:490px;background:tan"></main>`;

const EDITS = {
  'saved as it is': '',
  'saved as plain SVG': 'export-plain-svg;',
  'with a box made larger': 'select-by-id:menu.outer;transform-scale:1.2;',
  'with all of it in a group': 'select-all:all;selection-group;',
  'with a box in a moved group': 'select-by-id:menu.inner;selection-group;transform-translate:3,2;',
};

/** Without what an update may change: where things are, the screenshot, the viewport's frame and the marks. */
const skeletonOf = (text) =>
  text
    .replace(/<g\s[^>]*id="multibound-marks"[^]*?id="multibound-labels"[^]*?<\/g>\s*<\/g>/, '')
    .replace(/<rect id="multibound-viewport".*\n/, '')
    .replace(/\n\s*\n/g, '\n')
    .replace(/\s(y|height|viewBox|xlink:href)="[^"]*"/g, ' $1');

const sizeOfMenu = (text) => /id="menu.outer"[^>]*?(width="[^"]*"\s+height="[^"]*")/.exec(text)[1];

async function main() {
  const page = await servePage(BODY);
  const names = Object.keys(EDITS);
  const target = `browser: { server: mb.deployedServer({ url: '${page.url}' }), client: mb.chromiumClient() }`;
  const project = linkedProject({
    'multibound.config.js': configWith(target, 'timeout: 1000'),
    'features/a.feature': featureWith(
      Object.fromEntries(names.map((name) => [name, `Then shapes conform to every rule in "${name}.svg"`])),
    ),
  });
  const readAll = () => names.map((name) => project.read(`specs-svg/${name}.svg`));
  const saveWithInkscape = (name, actions) => {
    const path = project.path(`specs-svg/${name}.svg`);
    execFileSync(inkscape, [path, `--actions=${actions}export-filename:${path};export-do`], { stdio: 'pipe' });
  };

  expectExit(await project.multibound(['run', '--update']), 0);
  const recorded = readAll();
  for (const name of names) saveWithInkscape(name, EDITS[name]);
  const saved = readAll();
  expectExit(await project.multibound(['run']), 0);

  page.body = `<div style="height:40px;background:gold"></div>${BODY}`;
  expectExit(await project.multibound(['run', '--update']), 0);
  readAll().forEach((updated, index) => {
    expect(saved[index]).not.to.be.oneOf([recorded[index], updated]);
    expect(skeletonOf(updated), names[index]).to.equal(skeletonOf(saved[index]));
    expect(sizeOfMenu(updated), names[index]).to.equal(sizeOfMenu(saved[index]));
    expect(updated.match(/base64,[^"]*/)[0]).not.to.equal(saved[index].match(/base64,[^"]*/)[0]);
    console.log(`updated  a drawing ${names[index]}`);
  });
  for (const name of names) saveWithInkscape(name, '');
  expectExit(await project.multibound(['run', '--update']), 0, 'No drawing was changed.');
  console.log(`${names.length} passed`);
}

main();
