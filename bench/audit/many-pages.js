// Fifty small pages in one crawl, against a command for each.
const { execFile } = require('node:child_process');
const { once } = require('node:events');
const { mkdtempSync, rmSync } = require('node:fs');
const { createServer } = require('node:http');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { promisify } = require('node:util');
const { hardware, printTable } = require('../lib/table');

const PAGES = 50;
const CLI = join(__dirname, '../../dist/cli/main.js');
const paths = Array.from({ length: PAGES }, (_, index) => `/page-${index + 1}`);

const pageAt = (path) => `<!doctype html><title>${path}</title>
  <nav>${paths.map((each) => `<a href="${each}">${each}</a>`).join(' ')}</nav>
  <main><h1>${path}</h1>${'<p>A paragraph that fits on its line. <button>More</button></p>'.repeat(10)}</main>`;

async function secondsFor(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function raceManyPages() {
  const server = createServer(({ url }, response) => response.setHeader('content-type', 'text/html').end(pageAt(url)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cwd = mkdtempSync(join(tmpdir(), 'multibound-bench-'));
  const audit = (path, ...flags) =>
    promisify(execFile)(
      process.execPath,
      [CLI, 'audit', '--url', `http://127.0.0.1:${server.address().port}${path}`, ...flags],
      { cwd },
    );
  const each = (some) =>
    secondsFor(async () => {
      for (const path of some) await audit(path);
    });
  try {
    // The crawl runs between the two halves, so that a change in the machine's load counts less.
    const firstHalf = await each(paths.slice(0, PAGES / 2));
    const together = await secondsFor(async () => {
      const { stdout } = await audit(paths[0], '--crawl', `${PAGES}`, '--json');
      if (JSON.parse(stdout).pages.length !== PAGES) throw new Error(`The crawl missed some pages: ${stdout}`);
    });
    const apart = firstHalf + (await each(paths.slice(PAGES / 2)));
    printTable(
      ['Pages', 'One crawl', 'A command each', 'Ratio'],
      [[PAGES, `${together.toFixed(1)} s`, `${apart.toFixed(1)} s`, (together / apart).toFixed(2)]],
    );
    console.log(`${hardware()}.`);
  } finally {
    server.close();
    rmSync(cwd, { recursive: true });
  }
}

module.exports = { raceManyPages };
