// The project that the manual's samples are about.
const { once } = require('node:events');
const { cpSync } = require('node:fs');
const { join } = require('node:path');
const { expectExit } = require('../helpers/expectations');
const { configWith, linkedProject } = require('../helpers/project');
const { createApp } = require('./shop/app');

const RECORDINGS = {
  'specs-svg/Page.svg': [],
  'specs-svg/Header.svg': ['--viewport', '800x400', '--only', 'logo', 'search', 'cart'],
};
const TARGET = "browser: { server: mb.childProcessServer({ command: 'node server.js' }), client: mb.chromiumClient() }";

let drawings;

async function recordDrawings(project, url) {
  const recorded = {};
  for (const [file, flags] of Object.entries(RECORDINGS)) {
    expectExit(await project.multibound(['record', '--url', url, '--out', file, ...flags]), 0);
    recorded[file] = project.read(file);
  }
  return recorded;
}

/** A copy of the shop, with recorded drawings. It is also served at `url`, as a running app would be. */
async function sampleShop() {
  const project = linkedProject({ 'multibound.config.js': configWith(TARGET) });
  cpSync(join(__dirname, 'shop'), project.folder, { recursive: true });
  const server = createApp(project.folder).listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  project.write(await (drawings ??= recordDrawings(project, url)));
  return Object.assign(project, { url });
}

/** The fault that the README shows. */
function moveTheCart(project) {
  project.write({ 'public/shop.css': `${project.read('public/shop.css')}\nheader button { margin-right: 68px }` });
}

module.exports = { moveTheCart, sampleShop };
