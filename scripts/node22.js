// The package's tests once more, on Node 22 with Cucumber 13.
const { delimiter, join } = require('node:path');
const { ensureBrowser, ensureTool, installAndBuild } = require('./lib/install');
const { run } = require('./lib/shell');

async function main() {
  installAndBuild();
  await ensureBrowser();
  const name = `node-${process.platform}-${process.arch}`;
  const bin = join(ensureTool('node22', `${name}@22`), 'node_modules', name, 'bin');
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH, TEST_CUCUMBER: '13' };
  run(join(bin, 'node'), ['scripts/test-harness.js', 'package/install'], { env });
}

main();
