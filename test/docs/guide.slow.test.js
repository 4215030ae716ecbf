// Runs the code of docs/guide.md, taken from the page itself.
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { freePort, startService } = require('../../src/support/processes/start-service');
const { expectExit } = require('../helpers/expectations');
const { linkedProject } = require('../helpers/project');
const { guideFiles } = require('./pages');

const files = guideFiles();

const SHARED = 'Tasks are listed in alphabetical order';

/** Each target's result for the scenario that runs everywhere. */
function sharedResultsIn(project) {
  const { targets } = project.json('reports/results.json');
  return Object.fromEntries(
    targets.map(({ name, scenarios }) => [name, scenarios.find((scenario) => scenario.name === SHARED)]),
  );
}

const statusesIn = (project) => Object.values(sharedResultsIn(project)).map(({ status }) => status);

describe("the guide's app", () => {
  it('passes on unit, api and browser', async () => {
    const project = linkedProject(files);
    expectExit(await project.multibound(['run']), 0, /Scenario +unit +api +browser\n/);
    expect(statusesIn(project)).to.deep.equal(['passed', 'passed', 'passed']);
  });

  it('passes the gate', async (t) => {
    const project = linkedProject(files);
    const PORT = String(await freePort());
    const url = `http://127.0.0.1:${PORT}`;
    const command = [process.execPath, 'server.js'];
    const app = await startService({ title: 'The app', command, cwd: project.folder, env: { PORT }, readyUrl: url });
    t.after(app.close);
    expectExit(await project.multibound(['gate', '--url', url]), 0, /Scenario +gate-api +gate-browser\n/);
  });

  const FAULTS = {
    'a broken submit button fails browser alone': {
      file: 'public/list.html',
      change: ['<button ', '<button type="button" '],
      statuses: ['passed', 'passed', 'failed'],
      says: '"Tasks list" cannot be read',
    },
    'a lost cookie fails api and browser': {
      file: 'server.js',
      change: [/response\.cookie.*/, ''],
      statuses: ['passed', 'failed', 'failed'],
      says: '/api/tasks: HTTP 401',
    },
    'a broken rule fails every target': {
      file: 'tasks.js',
      change: ['.toSorted()', ''],
      statuses: ['failed', 'failed', 'failed'],
      says: 'Walk the dog Buy milk',
    },
  };

  for (const [name, { file, change, statuses, says }] of Object.entries(FAULTS)) {
    it(name, async () => {
      const project = linkedProject({ ...files, [file]: files[file].replace(...change) });
      const result = await project.multibound(['run', '--tags', 'not @needs:browser']);
      expectExit(result, 1);
      expect(statusesIn(project), result.output).to.deep.equal(statuses);
      expect(sharedResultsIn(project).browser.message).to.include(says);
    });
  }
});
