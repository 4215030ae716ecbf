// Runs built-in steps by their sentences, with no Cucumber process to wait for.
const { after } = require('node:test');
const { expect } = require('chai');
const { settingsFrom } = require('../../src/contexts/config/config');
const { openContext } = require('../../src/contexts/scenario/scenario-context');
const { VOCABULARY } = require('../../src/steps/vocabulary');
const { Resources } = require('../../src/support/resources');
const { newFolder } = require('./project');

const LONG_TIMEOUT = 20_000;

const stepsMatching = (sentence) =>
  Object.values(VOCABULARY)
    .flat()
    .filter(({ phrase }) => phrase.partsOf(sentence));

async function perform(context, sentences) {
  for (const sentence of sentences.flat()) {
    const steps = stepsMatching(sentence);
    expect(steps, `The steps that match ${sentence}`).to.have.length(1);
    await steps[0].run(context, steps[0].phrase.partsOf(sentence));
  }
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
      drawing() {},
      password() {},
      usage() {},
    };
    const context = openContext({ settings, target, targetName: 'test', worker }, 'Test', reporter);
    const scenario = {
      ...context,
      ...reported,
      perform: (...sentences) => perform(context, sentences),
      close: () => unclosed.delete(scenario) && context.close(),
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

module.exports = { scenarioOpener, sharedClient, stepsMatching };
