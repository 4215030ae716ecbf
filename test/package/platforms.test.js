const { chmodSync } = require('node:fs');
const { it } = require('node:test');
const { expect } = require('chai');
const { satisfies } = require('semver');
const { engines } = require('../../package.json');
const { linkedProject } = require('../helpers/project');

it('"engines" admits just the versions of Node that can require an ES module', () => {
  const versions = ['18.20.0', '20.18.3', '20.19.0', '21.7.3', '22.0.0', '22.11.0', '22.12.0', '24.0.0'];
  expect(versions.filter((each) => satisfies(each, engines.node))).to.deep.equal(['20.19.0', '22.12.0', '24.0.0']);
});

it('on Windows, a command such as npm is started through cmd', async () => {
  // Only the platform's name is Windows. A script stands in for cmd, and tells what it was given.
  const project = linkedProject({
    cmd: '#!/bin/sh\necho "cmd got $*"\nexit 3\n',
    'start.js': `Object.defineProperty(process, 'platform', { value: 'win32' });
      const worker = { once: (_, make) => make() };
      const kind = require('multibound').childProcessServer({ command: ['npm', 'start'] });
      kind.start({ worker, patience: 1000 }).catch((error) => console.log(error.message));`,
    'npm.cmd': '',
  });
  chmodSync(project.path('cmd'), 0o755);
  const env = { comspec: project.path('cmd'), PATH: project.folder, PATHEXT: '.cmd', TEMP: project.folder };
  expect((await project.exec(process.execPath, ['start.js'], env)).output).to.match(/cmd got .*\/c ".*npm\b.*start/);
});
