// Has a release write the files in stored/. They stand for what users keep, so never run it with a later build.
//   COMPATIBILITY_BUILD=<a built checkout of 35f43b9> node test/compatibility/store.js
const assert = require('node:assert');
const { join } = require('node:path');
const { Project } = require('../helpers/project');
const { BUILD, STORED, SuiteProject } = require('./suite-project');
const { Form, createGuestBook } = require('./suite/app');

const DRAWING = 'specs-svg/Form.svg';

async function outputOf(command, expectedCode) {
  const { code, stdout, output } = await command;
  assert.equal(code, expectedCode, output);
  return stdout;
}

async function snapshotAt(viewport, work) {
  const { serveProbe } = require(join(BUILD, 'dist/entries/probe-server'));
  const probe = await serveProbe(new Form(createGuestBook(), viewport), 0);
  try {
    await work?.(probe.url);
    return await (await fetch(`${probe.url}snapshot`)).text();
  } finally {
    await probe.close();
  }
}

async function store() {
  assert(process.env.COMPATIBILITY_BUILD, 'Set COMPATIBILITY_BUILD to a built checkout of the release');
  const project = new SuiteProject();
  const record = (url) =>
    outputOf(project.multibound(['record', '--probe', url, '--viewport', '400x300', '--out', DRAWING, '--force']), 0);
  const snapshots = {
    'snapshot.json': await snapshotAt({ width: 400, height: 300 }, record),
    'tall-snapshot.json': await snapshotAt({ width: 400, height: 600 }),
  };
  project.write(snapshots);
  const check = (snapshot) => project.multibound(['check', DRAWING, '--shapes', snapshot, '--json']);

  await outputOf(project.multibound(['run']), 1);
  await outputOf(project.gate(), 0);
  new Project({}, STORED).write({
    ...snapshots,
    [DRAWING]: project.read(DRAWING),
    'rules.json': await outputOf(project.multibound(['rules', DRAWING, '--json']), 0),
    'check.json': await outputOf(check('snapshot.json'), 0),
    'tall-check.json': await outputOf(check('tall-snapshot.json'), 1),
    'results.json': project.read('reports/results.json'),
    'verdict.json': project.read('reports/verdict.json'),
  });
}

void store();
