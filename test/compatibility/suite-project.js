const { once } = require('node:events');
const fs = require('node:fs');
const { join } = require('node:path');
const { Project, ROOT } = require('../helpers/project');
const { createGuestBookServer } = require('./suite/app');

const SUITE = join(__dirname, 'suite');
const STORED = join(__dirname, 'stored');

/** A built checkout. Name one of a suite's release to see that the suite is true to it. */
const BUILD = process.env.COMPATIBILITY_BUILD ?? ROOT;

/** Leaves out the scenarios that are there not to pass. */
const ONLY_RIGHT = ['--tags', 'not @wrong'];

/** A copy of the suite and of what was stored, with the build linked in. */
class SuiteProject extends Project {
  constructor(suite = SUITE, stored = STORED) {
    super({ 'package.json': { name: 'guest-book' } });
    fs.cpSync(suite, this.folder, { recursive: true });
    fs.cpSync(stored, this.folder, { recursive: true });
    fs.mkdirSync(this.path('node_modules'));
    fs.symlinkSync(BUILD, this.path('node_modules/multibound'));
    fs.symlinkSync(join(BUILD, 'node_modules/@cucumber'), this.path('node_modules/@cucumber'));
  }

  multibound(args) {
    return this.exec(process.execPath, [join(BUILD, 'dist/cli/main.js'), ...args]);
  }

  cucumber(args) {
    return this.exec(process.execPath, [this.path('node_modules/@cucumber/cucumber/bin/cucumber.js'), ...args]);
  }

  /** Runs the gate against a guest book on loopback. */
  async gate() {
    const server = createGuestBookServer();
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const slot = ['--url', `http://127.0.0.1:${server.address().port}/`];
    const version = ['--version-url', '/version', '--expect-version', '1.0'];
    try {
      return await this.multibound([
        'gate',
        ...slot,
        ...version,
        '--target',
        'form',
        ...ONLY_RIGHT,
        '--promote',
        'exit 0',
      ]);
    } finally {
      server.close().closeAllConnections();
    }
  }
}

module.exports = { BUILD, ONLY_RIGHT, STORED, SuiteProject };
