// Runs the code of docs/guide.md, taken from the page itself.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { it } = require('node:test');
const { freePort, startService } = require('../../src/support/processes/start-service');
const { expectExit } = require('../helpers/expectations');
const { ROOT, linkedProject } = require('../helpers/project');

const blocks = readFileSync(join(ROOT, 'docs/guide.md'), 'utf8').matchAll(/`([\w./-]+)`:\n\n```\w+\n([^]*?)```/g);
const files = Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));

it("the guide's app passes on unit, api, browser and the gate, and fails when its page breaks", async (t) => {
  const project = linkedProject(files);
  expectExit(await project.multibound(['run']), 0, /Scenario +unit +api +browser\n/);

  const PORT = String(await freePort());
  const url = `http://127.0.0.1:${PORT}`;
  t.after(
    (
      await startService({
        title: 'The app',
        command: [process.execPath, 'server.js'],
        cwd: project.folder,
        env: { PORT },
        readyUrl: url,
      })
    ).close,
  );
  expectExit(await project.multibound(['gate', '--url', url]), 0, /Scenario +gate-api +gate-browser\n/);

  project.write({
    'public/index.html': files['public/index.html'].replace('<style>', '<style>button { translate: 0 60px }'),
  });
  expectExit(
    await project.multibound(['run', '--target', 'browser'], { MULTIBOUND_TIMEOUT: '500' }),
    1,
    '"add" breaks',
  );
});
