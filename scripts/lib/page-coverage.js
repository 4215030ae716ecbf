// Preloaded into every process of a coverage run. Asks Chromium which parts of dist/in-page.js ran, and writes that
// beside Node's own counts, in the same format, so that c8 merges the two.
const { randomUUID } = require('node:crypto');
const { readFileSync, writeFileSync } = require('node:fs');
const Module = require('node:module');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { ROOT } = require('./shell');

const SCRIPT = join(ROOT, 'dist', 'in-page.js');
const SCRIPT_URL = pathToFileURL(SCRIPT).href;

/** The script is sent inside an expression, and V8 counts from the start of that. */
const OFFSET = '(() => {'.length;

function save(scripts) {
  const ours = scripts.filter(({ url }) => url === SCRIPT_URL);
  if (ours.length === 0) return;
  const { length } = readFileSync(SCRIPT, 'utf8');
  const inFile = (offset) => Math.max(0, Math.min(length, offset - OFFSET));
  for (const range of ours.flatMap(({ functions }) => functions).flatMap(({ ranges }) => ranges)) {
    range.startOffset = inFile(range.startOffset);
    range.endOffset = inFile(range.endOffset);
  }
  const file = join(process.env.NODE_V8_COVERAGE, `page-${randomUUID()}.json`);
  writeFileSync(file, JSON.stringify({ result: ours }));
}

function wrap(object, method, around) {
  const original = object[method].bind(object);
  object[method] = (...args) => around(() => original(...args));
}

function before(object, method, work) {
  wrap(object, method, (proceed) => work().then(proceed));
}

function after(object, method, work) {
  wrap(object, method, async (proceed) => {
    const result = await proceed();
    await work(result);
    return result;
  });
}

/** By page, a function that saves what has run since it was last called. */
const collectors = new WeakMap();

/** A page may close or crash at any time, and then has nothing to tell. */
const ignore = () => undefined;

const collect = (pages) => Promise.all(pages.map((page) => collectors.get(page)?.()));

async function watchPage(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Profiler.enable');
  await session.send('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  collectors.set(page, () => {
    const taken = session.send('Profiler.takePreciseCoverage').then(({ result }) => save(result), ignore);
    // A page that is stuck in a loop never answers, and must still be closed.
    return Promise.race([taken, new Promise((resolve) => setTimeout(resolve, 2000).unref())]);
  });
  // The counts go with the document.
  for (const method of ['goto', 'reload', 'close']) before(page, method, () => collect([page]));
}

function watchContext(context) {
  after(context, 'newPage', (page) => watchPage(page).catch(ignore));
  before(context, 'close', () => collect(context.pages()));
}

function watchBrowser(browser) {
  after(browser, 'newContext', watchContext);
  before(browser, 'close', () => collect(browser.contexts().flatMap((context) => context.pages())));
}

// Playwright takes half a second to load, so this waits until something else loads it.
const load = Module._load;
Module._load = function (request, ...more) {
  const loaded = load.call(this, request, ...more);
  if (/playwright-core([\\/]index\.js)?$/.test(request) && loaded.chromium) {
    Module._load = load;
    after(loaded.chromium, 'launch', watchBrowser);
  }
  return loaded;
};
