// Usage: node bench/arranged/main.js FOLDER [--seed N] [--layouts DIR] [--no-round-trip]
// FOLDER is a clone of github.com/redecheck/example-webpages. DIR keeps the measured layouts for the next run.
// The seed chooses which elements get test ids, and which get faults.
const { existsSync, mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const { ensureBrowser, installAndBuild } = require('../../scripts/lib/install');
const { hardware, printTable } = require('../lib/table');

const OPTIONS = {
  layouts: { type: 'string' },
  seed: { type: 'string', default: '1' },
  'no-round-trip': { type: 'boolean' },
};
const NAMINGS = { 'Invented names': false, 'Test ids': true };

async function remembered(folder, name, measure) {
  const file = folder && join(folder, `${name}.json`);
  if (file && existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const value = await measure();
  if (file) writeFileSync(file, JSON.stringify(value));
  return value;
}

async function runTrials(folder, { layouts, seed, 'no-round-trip': skipsRoundTrip }) {
  const { launch } = require('../../dist/contexts/clients/chromium/launch');
  const { BROWSER_ARGS, serveSites } = require('../lib/sites');
  const { judgeSite } = require('./judge');
  const { measureSite } = require('./measure');
  const { recordThenCheck } = require('./round-trip');
  const [server, launched] = [await serveSites(folder), await launch({ args: BROWSER_ARGS })];
  const [outcomes, trips] = [[], []];
  try {
    for (const { name: site, url } of server.sites) {
      if (!skipsRoundTrip) trips.push({ site, ...(await remembered(layouts, site, () => recordThenCheck(url))) });
      for (const [naming, hasTestIds] of Object.entries(NAMINGS)) {
        const measured = await remembered(layouts, `${site}, ${naming}, ${seed}`, () =>
          measureSite(launched.browser, url, hasTestIds, Number(seed)),
        );
        outcomes.push(...judgeSite(measured).map((outcome) => ({ site, naming, ...outcome })));
      }
    }
  } finally {
    await launched.close();
    server.close();
  }
  return { outcomes, trips };
}

function report(title, outcomes) {
  const share = (some, isAlarm) => `${some.filter(isAlarm).length} of ${some.length}`;
  const fails = ({ failures }) => failures.length > 0;
  const row = (label, some) => [
    label,
    ...Object.keys(NAMINGS).map((wanted) =>
      share(
        some.filter(({ naming }) => naming === wanted),
        fails,
      ),
    ),
    `${((100 * some.filter(fails).length) / some.length).toFixed(1)}%`,
    share(some, ({ breaksRules }) => breaksRules),
  ];
  const kinds = [...new Set(outcomes.map(({ kind }) => kind))];
  const rows = kinds.map((wanted) =>
    row(
      wanted,
      outcomes.filter(({ kind }) => kind === wanted),
    ),
  );
  printTable([title, ...Object.keys(NAMINGS), 'Both', 'Under `conform`'], [...rows, row('all', outcomes)]);
}

async function main() {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  if (positionals.length !== 1) throw new Error('Name the folder of a clone of redecheck/example-webpages');
  if (values.layouts) mkdirSync(values.layouts, { recursive: true });
  installAndBuild();
  await ensureBrowser();
  const { outcomes, trips } = await runTrials(positionals[0], values);

  for (const { site, naming, kind, isFault, failures } of outcomes) {
    if (isFault && failures.length === 0) console.log(`Missed: ${site}, ${naming}, ${kind}`);
    if (!isFault && failures.length > 0) console.log(`False alarm: ${site}, ${naming}, ${kind}: ${failures[0]}`);
  }
  for (const { site, failures } of trips) for (const failure of failures) console.log(`Unchanged ${site}: ${failure}`);
  report(
    'False alarms',
    outcomes.filter(({ isFault }) => isFault === false),
  );
  report(
    'Faults caught',
    outcomes.filter(({ isFault }) => isFault),
  );
  const passed = trips.filter(({ failures }) => failures.length === 0).length;
  const artifacts = trips.reduce((sum, trip) => sum + trip.artifacts, 0);
  if (trips.length > 0)
    console.log(`${artifacts} artifacts recorded. ${passed} of ${trips.length} unchanged sites pass both checks.`);
  console.log(`${hardware()}.`);
}

main();
