// Audits saved sites at a desktop width, and at the ends and the middle of each range that a list of known faults gives.
// Whether a finding is a fault takes eyes, so this prints the findings and draws them.
const { readFileSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const { buildIfStale } = require('../../scripts/lib/install');
const { BROWSER_ARGS, serveSites } = require('../lib/sites');
const { hardware, printTable } = require('../lib/table');
const { raceManyPages } = require('./many-pages');

const USAGE =
  'Usage: npm run bench:audit -- SITES_FOLDER [FAULTS.tsv] [--only SITE]... [--longer-text N] [--width PX]... [--out DIR]\n   or: npm run bench:audit -- --many-pages';
const DESKTOP = { width: 1400, height: 900 };
const JUDGING = { tolerance: 0.5, timeout: 5000 };

/** The columns are the fault's number, its site, its kind, and its first and last width. */
function readFaults(file) {
  const rows = readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('#'));
  return rows.map((row) => {
    const [number, site, kind, from, to] = row.split('\t');
    const middle = Math.round((Number(from) + Number(to)) / 2);
    return { number, site, kind, widths: [...new Set([Number(from), middle, Number(to)])] };
  });
}

async function auditSite({ name, url }, widths, worker, { out, longer }) {
  const { chromiumClient, deployedServer, isSound } = require('../../dist');
  const { judgeAtRest } = require('../../dist/screen/check-layout');
  const { writeFailure } = require('../../dist/screen/failure');
  const { failureIn } = require('../../dist/screen/screenshots');
  const setup = { worker, patience: 60_000, viewport: DESKTOP, artifacts: {} };
  const server = await deployedServer({ url }).start(setup);
  const client = await chromiumClient({ args: BROWSER_ARGS }).open({ ...setup, server });
  const findingsAt = new Map();
  try {
    if (longer) await client.changeText({ longer });
    for (const width of widths) {
      await client.resize({ ...DESKTOP, width });
      const judgement = await judgeAtRest(client, isSound(), JUDGING, false);
      const failure = await failureIn(client, isSound(), judgement);
      const title = `${name} ${width}`;
      console.log(`${title}: ${failure ? writeFailure(failure, out, title).fullMessage : 'sound'}`);
      findingsAt.set(width, judgement.findings.filter(({ problems }) => problems.length > 0).length);
    }
  } finally {
    await client.close();
  }
  return findingsAt;
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'many-pages': { type: 'boolean' },
      only: { type: 'string', multiple: true },
      'longer-text': { type: 'string' },
      width: { type: 'string', multiple: true, default: [] },
      out: { type: 'string', default: 'reports' },
    },
  });
  const [folder, faultsFile] = positionals;
  if (!folder && !values['many-pages']) throw new Error(USAGE);
  buildIfStale();
  if (values['many-pages']) return raceManyPages();
  const { Resources } = require('../../dist/support/resources');
  const faults = faultsFile ? readFaults(faultsFile) : [];
  const out = join(values.out, 'audit-bench');
  rmSync(out, { recursive: true, force: true });

  const { sites, close } = await serveSites(folder);
  const worker = new Resources();
  const rows = [];
  try {
    for (const site of sites.filter(({ name }) => values.only?.includes(name) ?? true)) {
      const known = faults.filter((fault) => fault.site === site.name);
      const findingsAt = await auditSite(
        site,
        new Set([DESKTOP.width, ...values.width.map(Number), ...known.flatMap(({ widths }) => widths)]),
        worker,
        { out, longer: Number(values['longer-text']) },
      );
      rows.push([site.name, DESKTOP.width, '', findingsAt.get(DESKTOP.width)]);
      for (const { number, kind, widths } of known) {
        const counts = widths.map((width) => findingsAt.get(width));
        rows.push([site.name, widths.join(', '), `${number}: ${kind}`, counts.join(', ')]);
      }
    }
  } finally {
    await worker.close();
    close();
  }
  printTable(['Site', 'Width', 'Known fault', 'Findings'], rows);
  console.log(`${hardware()}.`);
}

main();
