// Usage: node bench/look/main.js FOLDER [--apps] [--seed N] [--captures DIR] [--only REGEX] [--no-judging]
// FOLDER is a clone of github.com/redecheck/example-webpages. DIR keeps the pictures and shapes for the next run.
// --apps adds three screens of apps.
const { existsSync, mkdirSync, readFileSync, writeFileSync } = require('node:fs');
const { availableParallelism } = require('node:os');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const { launch } = require('../../dist/contexts/clients/chromium/launch');
const { PAGES } = require('../accuracy/pages');
const { BROWSER_ARGS, serveSites } = require('../lib/sites');
const { hardware, printTable } = require('../lib/table');
const { captureSite } = require('./capture');
const { judgeInThread } = require('./judge');

const OPTIONS = {
  apps: { type: 'boolean' },
  captures: { type: 'string' },
  seed: { type: 'string', default: '1' },
  only: { type: 'string', default: '' },
  'no-judging': { type: 'boolean' },
};

/** Text as another machine draws it: in shades of grey, and not fitted to the pixels. */
const OTHER_SMOOTHING = ['--disable-lcd-text', '--font-render-hinting=none', '--enable-font-subpixel-positioning'];

async function runTrials(folder, { apps, captures, seed, only, 'no-judging': onlyCaptures }) {
  const server = await serveSites(folder);
  const outcomes = [];
  const judging = new Set();
  const times = [];
  const sites = [
    ...server.sites.map(({ name, url }) => [name, (page) => page.goto(url, { timeout: 120_000 })]),
    ...Object.entries(apps ? PAGES : {}).map(([name, html]) => [
      name,
      (page) => page.setContent(`<!doctype html>${html}`),
    ]),
  ];
  let usual, other;
  try {
    for (const [index, [site, load]] of sites.entries()) {
      if (!site.match(only)) continue;
      const file = captures && join(captures, `${site}, ${seed}.json`);
      let captured = file && existsSync(file) && JSON.parse(readFileSync(file, 'utf8'));
      if (!captured) {
        usual ??= await launch({ args: BROWSER_ARGS });
        other ??= await launch({ args: [...BROWSER_ARGS, ...OTHER_SMOOTHING] });
        // By turns with test ids, and with the names that a recording invents.
        captured = await captureSite(usual.browser, other.browser, load, index % 2 === 0, Number(seed) * 100 + index);
        if (file) writeFileSync(file, JSON.stringify(captured));
      }
      times.push(captured.times);
      if (onlyCaptures) continue;
      const judged = judgeInThread(site, captured).then((some) => {
        outcomes.push(...some);
        judging.delete(judged);
        reportMistakes(some);
      });
      judging.add(judged);
      if (judging.size >= availableParallelism()) await Promise.race(judging);
    }
    await Promise.all(judging);
  } finally {
    await usual?.close();
    await other?.close();
    server.close();
  }
  return { outcomes, times };
}

function reportMistakes(outcomes) {
  for (const { site, kind, what, isFault, failures } of outcomes) {
    if (isFault && failures.length === 0) console.log(`Missed: ${site}, ${kind}: ${what}`);
    if (!isFault && failures.length > 0) console.log(`False alarm: ${site}, ${kind}: ${failures[0]}`);
  }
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

function reportTimes(times) {
  const row = (label, pick) => [
    label,
    ...['look', 'peer'].map(
      (which) => `${Math.round(pick(times.map((each) => each[which]).sort((a, b) => a - b)))} ms`,
    ),
  ];
  printTable(
    ['A step that passes', '`look`', 'One screenshot and its comparison'],
    [row('median site', (all) => all[all.length >> 1]), row('slowest site', (all) => all.at(-1))],
  );
  console.log(`Unchanged, ${times.filter(({ passes }) => passes).length} of ${times.length} sites pass \`look\`.`);
}

async function main() {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  if (positionals.length !== 1) throw new Error('Name the folder of a clone of redecheck/example-webpages');
  if (values.captures) mkdirSync(values.captures, { recursive: true });
  const { outcomes, times } = await runTrials(positionals[0], values);
  report(
    'Faults caught',
    outcomes.filter(({ isFault }) => isFault),
  );
  report(
    'False alarms',
    outcomes.filter(({ isFault }) => !isFault),
  );
  reportTimes(times);
  console.log(`${hardware()}.`);
}

main();
