// Runs the built-in steps on small pages, with no Cucumber in between.
const { after, before, it } = require('node:test');
const { expect } = require('chai');
const { deployedServer } = require('../../src');
const { settingsFrom } = require('../../src/contexts/config/config');
const { openContext } = require('../../src/contexts/scenario/scenario-context');
const { VOCABULARY } = require('../../src/steps/vocabulary');
const { Resources } = require('../../src/support/resources');
const { errorOf } = require('./expectations');
const { Project } = require('./project');
const { html, serve } = require('./servers');

const TYPES = { js: 'text/javascript', svg: 'image/svg+xml', events: 'text/event-stream' };
const SILENT = new Proxy({}, { get: () => () => undefined });

/** A step is its text, or its text and a table. */
function runStep(context, step) {
  const [text, table] = [step].flat();
  const matching = Object.values(VOCABULARY)
    .flat()
    .filter(({ phrase }) => phrase.partsOf(text));
  expect(matching, text).to.have.length(1);
  return matching[0].run(context, matching[0].phrase.partsOf(text), table);
}

const passes = (page, steps, more) => ({ page, steps: [steps].flat(), ...more });
/** At its last step. */
const fails = (page, steps, says, more) => ({ ...passes(page, steps, more), says });

/** A request for one of a case's `files` is answered after `?delay=MS`, and with `?never`, not at all. */
function pageCases(client, cases) {
  const worker = new Resources();
  let url, current;
  after(() => worker.close());
  before(async () => {
    ({ url } = await serve((request, response) => {
      const { pathname, searchParams } = new URL(request.url, url);
      if (pathname === '/') return html(response, `<body style="margin:0">${current.page}`);
      if (searchParams.has('never')) return;
      response.writeHead(200, {
        'content-type': TYPES[pathname.split('.').at(-1)] ?? 'text/html',
        'cache-control': 'no-store',
      });
      setTimeout(() => response.end(current.files?.[pathname.slice(1)] ?? ''), Number(searchParams.get('delay')));
    }));
  });

  for (const [name, each] of Object.entries(cases)) {
    it(name, async () => {
      current = each;
      const { folder } = new Project(each.drawings);
      // A step that must fail is given no time, so that it is the first look that fails.
      const config = { viewport: { width: 800, height: 600 }, timeout: each.says ? 0 : 20_000, ...each.config };
      const settings = settingsFrom({ ...config, specsDir: folder, outputDir: folder });
      const target = { server: deployedServer({ url }), client };
      const context = openContext({ settings, targetName: 'cases', target, worker }, name, SILENT);
      try {
        for (const step of each.steps.slice(0, -1)) await runStep(context, step);
        const last = runStep(context, each.steps.at(-1));
        if (each.says) expect((await errorOf(last)).message).to.match(each.says);
        else await last;
      } finally {
        await context.close();
      }
    });
  }
}

module.exports = { fails, pageCases, passes };
