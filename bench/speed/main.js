// npm run bench -- [RACE...] [--rounds N] [--sites FOLDER]
// Each race gives rows of: the work, the peer, our samples and the peer's samples.
const { parseArgs } = require('node:util');
const { ensureBrowser, installAndBuild } = require('../../scripts/lib/install');
const { hardware, printTable } = require('../lib/table');
const { summarise } = require('./timing');

const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value >= 10 ? 3 : 2);
const time = ({ median, low, high }) => `${figure(median)} (${figure(low)}–${figure(high)})`;

async function main() {
  const options = { rounds: { type: 'string' }, sites: { type: 'string' } };
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  if (values.rounds !== undefined) {
    if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error(`--rounds takes a whole number, not "${values.rounds}"`);
    // In the environment, since some races run in another process.
    process.env.BENCH_ROUNDS = values.rounds;
  }
  installAndBuild();
  await ensureBrowser();
  const races = {
    ...require('./page-races'),
    ...require('./suite-races'),
    ...require('./game-races'),
    ...require('./node-races'),
  };
  const unknown = positionals.find((name) => !Object.hasOwn(races, name));
  if (unknown) throw new Error(`There is no race "${unknown}". There are: ${Object.keys(races).join(', ')}`);
  const rows = [];
  for (const name of positionals.length > 0 ? positionals : Object.keys(races)) {
    console.log(`Running ${name}`);
    for (const [work, beside, ...samples] of await races[name](values.sites)) {
      const [ours, peer] = samples.map(summarise);
      const memory = ours.megabytes ? `${Math.round(ours.megabytes)} / ${Math.round(peer.megabytes)}` : '';
      rows.push([work, beside, time(ours), time(peer), (ours.median / peer.median).toFixed(2), memory]);
      console.log(`  ${rows.at(-1).join(' | ')}`);
    }
  }
  printTable(['Work', 'Peer', 'Ours, ms', 'Peer, ms', 'Ratio', 'Peak MB'], rows);
  console.log(`Medians, with the middle half of the samples in brackets. ${hardware()}.`);
}

main();
