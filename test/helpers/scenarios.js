// Runs the built-in steps by their sentences, with no Cucumber process to wait for.
const { after, before, it } = require('node:test');
const { expect } = require('chai');
const { deployedServer } = require('../../src');
const { settingsFrom } = require('../../src/contexts/config/config');
const { openContext } = require('../../src/contexts/scenario/scenario-context');
const { VOCABULARY } = require('../../src/steps/vocabulary');
const { Resources } = require('../../src/support/resources');
const { errorOf } = require('./expectations');
const { Project, newFolder } = require('./project');
const { html, serve } = require('./servers');

const TYPES = { js: 'text/javascript', svg: 'image/svg+xml', events: 'text/event-stream' };
const LONG_TIMEOUT = 20_000;

const stepsMatching = (sentence) =>
  Object.values(VOCABULARY)
    .flat()
    .filter(({ phrase }) => phrase.partsOf(sentence));

function runStep(context, sentence, table) {
  const steps = stepsMatching(sentence);
  expect(steps, `The steps that match ${sentence}`).to.have.length(1);
  return steps[0].run(context, steps[0].phrase.partsOf(sentence), table);
}

/** Gives a function that opens a scenario's context. What is still open is closed when the calling suite is over. */
function scenarioOpener() {
  const worker = new Resources();
  const outputDir = newFolder();
  const unclosed = new Set();
  after(async () => {
    for (const scenario of unclosed) await scenario.close();
    await worker.close();
  });

  return (target, config) => {
    const settings = settingsFrom({ outputDir, timeout: LONG_TIMEOUT, ...config });
    const reported = { warnings: [], clues: [] };
    const reporter = {
      warning: (text) => reported.warnings.push(text),
      evidence: ({ clues }) => reported.clues.push(...clues),
      failure() {},
      password() {},
      usage() {},
    };
    const context = openContext({ settings, target, targetName: 'test', worker }, 'Test', reporter);
    const scenario = {
      ...context,
      ...reported,
      /** A step is its sentence, or its sentence and a table. */
      run: async (step) => runStep(context, ...[step].flat()),
      async perform(...sentences) {
        for (const sentence of sentences.flat()) await runStep(context, sentence);
      },
      close: (hasPassed) => unclosed.delete(scenario) && context.close(hasPassed),
    };
    unclosed.add(scenario);
    return scenario;
  };
}

/** The same kind, but all scenarios get one client, which stays open as long as the worker. */
function sharedClient(kind) {
  return {
    ...kind,
    async open(setup) {
      const client = await setup.worker.once(kind, () => kind.open({ ...setup, patience: 2 * LONG_TIMEOUT }));
      return { ...client, close: async () => undefined };
    },
  };
}

const passes = (page, steps, more) => ({ page, steps: [steps].flat(), ...more });
/** At its last step. */
const fails = (page, steps, says, more) => ({ ...passes(page, steps, more), says });

/** A request for one of a case's `files` may ask for `?delay=MS`, for `?never` an answer, or for a `?missing` file. */
function pageCases(client, cases) {
  const open = scenarioOpener();
  let url, current;
  before(async () => {
    ({ url } = await serve((request, response) => {
      const { pathname, searchParams } = new URL(request.url, url);
      if (pathname === '/') return html(response, `<body style="margin:0">${current.page}`);
      if (searchParams.has('never')) return;
      if (searchParams.has('missing')) return response.writeHead(404).end();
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
      const config = { viewport: { width: 800, height: 600 }, timeout: each.says ? 0 : LONG_TIMEOUT, ...each.config };
      const scenario = open(
        { server: deployedServer({ url }), client },
        { ...config, specsDir: folder, outputDir: folder },
      );
      try {
        for (const step of each.steps.slice(0, -1)) await scenario.run(step);
        const last = scenario.run(each.steps.at(-1));
        if (each.says) expect((await errorOf(last)).message).to.match(each.says);
        else await last;
      } finally {
        await scenario.close();
      }
    });
  }
}

module.exports = { fails, pageCases, passes, scenarioOpener, sharedClient, stepsMatching };
