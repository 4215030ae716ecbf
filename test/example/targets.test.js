const { it } = require('node:test');
const { copyGame } = require('../../scripts/lib/game-copy');
const { expectExit } = require('../support/expectations');
const { Project } = require('../support/project');

const project = new Project();
copyGame(project.folder);

for (const target of ['unit', 'in-process', 'api', 'browser', 'webgl', 'probe', 'webdriver']) {
  it(`the unchanged features pass on ${target}, with two workers`, async () => {
    expectExit(await project.multibound(['run', '--target', target, '--parallel', '2']), 0, /^Passed: \d+ passed/m);
  });
}
