const { it } = require('node:test');
const { copyGame } = require('../../scripts/lib/game-copy');
const { expectExit } = require('../helpers/expectations');
const { Project } = require('../helpers/project');

const project = new Project();
copyGame(project.folder);

const WORKERS = { unit: 2, 'in-process': 2, api: 2, browser: 2, webgl: 1, probe: 1, webdriver: 1 };

for (const [target, workers] of Object.entries(WORKERS)) {
  it(`the unchanged features pass on ${target}, ${workers} at a time`, async () => {
    const parallel = workers > 1 ? ['--parallel', String(workers)] : [];
    expectExit(await project.multibound(['run', '--target', target, ...parallel]), 0, /^Passed: \d+ passed/m);
  });
}
