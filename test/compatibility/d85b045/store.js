// Has a release write the files in stored/. They stand for what users keep, so never run it with a later build.
//   COMPATIBILITY_BUILD=<a built checkout of d85b045> node test/compatibility/d85b045/store.js
const assert = require('node:assert');
const { Project } = require('../../helpers/project');
const { LibraryProject, STORED } = require('./library-project');
const { createKiosk } = require('./suite/app');
const { BUILD } = require('../suite-project');

const [HOME, KIOSK] = ['specs-svg/Home.svg', 'specs-svg/Kiosk.svg'];

async function store() {
  assert(process.env.COMPATIBILITY_BUILD, 'Set COMPATIBILITY_BUILD to a built checkout of the release');
  const project = new LibraryProject();
  const outputOf = async (command, expectedCode = 0) => {
    const { code, stdout, output } = await command;
    assert.equal(code, expectedCode, output);
    return stdout;
  };
  const multibound = (args, code) => outputOf(project.multibound(args), code);
  const record = (flag, url, out) =>
    multibound(['record', flag, url, '--viewport', '800x600', '--out', out, '--force']);

  await project.serving((url) => record('--url', url, HOME));
  const probe = await require(`${BUILD}/dist/entries/probe-server`).serveProbe(createKiosk(), 0);
  await record('--probe', probe.url, KIOSK);
  const files = { 'snapshot.json': await (await fetch(`${probe.url}snapshot`)).text() };
  await probe.close();
  project.write(files);

  files[HOME] = project.read(HOME);
  files[KIOSK] = project.read(KIOSK);
  files['exports.json'] = await project.exports();
  files['rules.json'] = await multibound(['rules', HOME, '--json']);
  files['relations.json'] = await multibound(['rules', HOME, '--arranged', '--json']);
  files['check.json'] = await multibound(['check', KIOSK, '--shapes', 'snapshot.json', '--json']);
  await multibound(['run'], 1);
  files['results.json'] = project.read('reports/results.json');
  await outputOf(project.gate('not @wrong'));
  files['verdict.json'] = project.read('reports/verdict.json');
  await outputOf(project.gate('@wrong'), 1);
  files['failed-verdict.json'] = project.read('reports/verdict.json');
  for (const path of [project.folder, BUILD]) assert(!JSON.stringify(files).includes(path), `They mention ${path}`);
  new Project({}, STORED).write(files);
}

void store();
