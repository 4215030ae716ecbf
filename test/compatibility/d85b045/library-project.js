const { once } = require('node:events');
const fs = require('node:fs');
const { join } = require('node:path');
const { BUILD, SuiteProject } = require('../suite-project');

const STORED = join(__dirname, 'stored');
const ENTRY_POINTS = ['', '/cucumber', '/probe', '/probe-server', '/chai', '/playwright'];

/** A copy of the library's suite and of what was stored, with the build linked in. */
class LibraryProject extends SuiteProject {
  constructor() {
    super(join(__dirname, 'suite'), STORED);
    for (const name of ['chai', '@playwright']) {
      fs.symlinkSync(join(BUILD, 'node_modules', name), this.path(`node_modules/${name}`));
    }
  }

  /** Gives `work` the URL of the library, on loopback. */
  async serving(work) {
    const server = this.exec(process.execPath, ['server.js']);
    try {
      const [url] = await Promise.race([once(server.child.stdout, 'data'), server.then(({ output }) => [output])]);
      return await work(url.trim());
    } finally {
      server.child.kill();
      await server;
    }
  }

  gate(tags) {
    const flags = ['--version-url', '/version', '--expect-version', '2.0', '--tags', tags, '--promote', 'exit 0'];
    return this.serving((url) => this.multibound(['gate', '--url', url, ...flags]));
  }

  /** The names that each entry point exports. */
  async exports() {
    const names = JSON.stringify(ENTRY_POINTS.map((each) => `multibound${each}`));
    const source = `JSON.stringify(Object.fromEntries(${names}.map((name) => [name, Object.keys(require(name))])))`;
    return JSON.parse((await this.exec(process.execPath, ['--print', source])).stdout);
  }
}

module.exports = { LibraryProject, STORED };
