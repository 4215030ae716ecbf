// Usage: node bench/look/main.js FOLDER [--seed N] [--captures DIR] [--only REGEX] [--no-judging]
// FOLDER is a clone of github.com/redecheck/example-webpages. DIR keeps the pictures and shapes for the next run.
const { existsSync, mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const { launch } = require('../../dist/contexts/clients/chromium/launch');
const { BROWSER_ARGS, serveSites } = require('../lib/sites');
const { hardware, printTable } = require('../lib/table');
const { captureSite } = require('./capture');
const { judgeSite } = require('./judge');

const OPTIONS = {
  captures: { type: 'string' },
  seed: { type: 'string', default: '1' },
  only: { type: 'string', default: '' },
  'no-judging': { type: 'boolean' },
};

async function runTrials(folder, { captures, seed, only, 'no-judging': onlyCaptures }) {
  const server = await serveSites(folder);
  const outcomes = [];
  let launched;
  try {
    for (const [index, { name: site, url }] of server.sites.entries()) {
      if (!site.match(only)) continue;
      const file = captures && join(captures, `${site}, ${seed}.json`);
      let captured = file && existsSync(file) && JSON.parse(readFileSync(file, 'utf8'));
      if (!captured) {
        launched ??= await launch({ args: BROWSER_ARGS });
        // By turns with test ids, and with the names that a recording invents.
        captured = await captureSite(launched.browser, url, index % 2 === 0, Number(seed) * 100 + index);
        if (file) writeFileSync(file, JSON.stringify(captured));
      }
      if (!onlyCaptures) outcomes.push(...judgeSite(site, captured));
    }
  } finally {
    await launched?.close();
    server.close();
  }
  return outcomes;
}

function report(title, outcomes) {
  const row = (label, some) => [
    label,
    some.length,
    some.filter(({ failures }) => failures.length > 0).length,
    some.filter(({ peerFails }) => peerFails).length,
  ];
  const ofKind = (wanted) => outcomes.filter(({ kind }) => kind === wanted);
  const rows = [...new Set(outcomes.map(({ kind }) => kind))].map((kind) => row(kind, ofKind(kind)));
  printTable([title, 'Cases', '`look`', '`toHaveScreenshot`'], [...rows, row('all', outcomes)]);
}

async function main() {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  if (positionals.length !== 1) throw new Error('Name the folder of a clone of redecheck/example-webpages');
  if (values.captures) mkdirSync(values.captures, { recursive: true });
  const outcomes = await runTrials(positionals[0], values);
  for (const { site, kind, what, isFault, failures } of outcomes) {
    if (isFault && failures.length === 0) console.log(`Missed: ${site}, ${kind}: ${what}`);
    if (!isFault && failures.length > 0) console.log(`False alarm: ${site}, ${kind}: ${failures[0]}`);
  }
  report(
    'Faults caught',
    outcomes.filter(({ isFault }) => isFault),
  );
  report(
    'False alarms',
    outcomes.filter(({ isFault }) => !isFault),
  );
  console.log(`${hardware()}.`);
}

main();
