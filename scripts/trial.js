// `npm run trial -- NAME` tries the harness with a real outside tool. Further arguments go to the trial.
const { run } = require('./lib/shell');

/** The scripts of each trial, in trials/. */
const TRIALS = new Map([
  ['appium', ['appium.js']],
  ['editor-steps', ['editor-steps.js']],
  ['editors', ['editors.js', 'editors-update.js']],
  ['grid', ['grid.js']],
  ['real-app', ['real-app/main.js']],
]);

const [name, ...args] = process.argv.slice(2);
if (!TRIALS.has(name)) {
  console.error(`Usage: npm run trial -- NAME\nNAME is one of: ${[...TRIALS.keys()].join(', ')}`);
  process.exit(2);
}
for (const script of TRIALS.get(name)) run(process.execPath, [`scripts/trials/${script}`, ...args]);
