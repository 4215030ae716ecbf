// Arguments pick races by name: npm run bench -- reading scaling
const { ensureBrowser, installAndBuild } = require('../../scripts/lib/install');
const { hardware, printTable } = require('../lib/table');
const { summarise } = require('./timing');

const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value >= 10 ? 3 : 2);
const time = ({ median, low, high }) => `${figure(median)} (${figure(low)}–${figure(high)})`;
/** In the goal's own terms, so that the two can be compared. */
const ratio = (share, goal = share) =>
  goal < 0.4 ? `${(1 / share).toFixed(1)}× as fast` : `${share.toFixed(2)}× the time`;

async function main() {
  installAndBuild();
  await ensureBrowser();
  const races = require('./races');
  const rows = [];
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(races)) {
    console.log(`Running ${name}`);
    for (const [work, beside, ourSamples, peerSamples, goal] of await races[name]()) {
      const [ours, peer] = [ourSamples, peerSamples].map(summarise);
      const share = ours.median / peer.median;
      const memory = ours.megabytes ? `${Math.round(ours.megabytes)} / ${Math.round(peer.megabytes)}` : 'shared';
      rows.push([
        work,
        beside,
        time(ours),
        time(peer),
        ratio(share, goal),
        `${ratio(goal)}: ${share <= goal ? 'met' : 'MISSED'}`,
        memory,
      ]);
    }
  }
  printTable(['Work', 'Beside', 'Ours, ms', 'Peer, ms', 'Ratio', 'Goal', 'Peak MB'], rows);
  console.log(`Medians, with the middle half of the samples in brackets. ${hardware()}.`);
}

main();
