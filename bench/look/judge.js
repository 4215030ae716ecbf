// Judges what was captured of one site, with our check and with the comparison that `toHaveScreenshot` makes.
const { once } = require('node:events');
const { isMainThread, parentPort, Worker, workerData } = require('node:worker_threads');
const { getComparator } = require('playwright-core/lib/coreBundle').utils;
const { parseDrawing } = require('../../dist/specs/drawing/read-drawing');
const { looksAs } = require('../../dist/specs/look/looks-as');
const { restoredLayout } = require('../../dist/specs/updating/observation');
const { wordsOf } = require('../../dist/support/names');

function judgeSite(site, { svg, trials }) {
  const specification = looksAs(parseDrawing(svg, site));
  const recorded = Buffer.from(/base64,([^"]+)/.exec(svg)[1], 'base64');
  // The comparison fails pictures of different sizes too, but only after seconds of work.
  const sizeOf = (png) => png.toString('hex', 16, 24);
  const differs = (png) => sizeOf(png) !== sizeOf(recorded) || !!getComparator('image/png')(png, recorded, {});
  return trials.map(({ kind, what, isFault, layout: stored, area, png: text }) => {
    const candidates = stored.candidates.map(([name, all]) => [wordsOf(name), all]);
    const [layout, png] = [restoredLayout({ ...stored, candidates }), Buffer.from(text, 'base64')];
    const findings = [
      ...specification.judge(layout, 0.5),
      ...specification.judgeLooks(layout, { png, area: area ?? { x: 0, y: 0, ...layout.viewport } }),
    ];
    const failures = findings.flatMap(({ artifact, problems }) => problems.map((each) => `"${artifact}": ${each}`));
    return { site, kind, what, isFault, failures, peerFails: differs(png) };
  });
}

/** In a thread of its own, so that the next site can be captured meanwhile. */
async function judgeInThread(site, captured) {
  const [outcomes] = await once(new Worker(__filename, { workerData: { site, captured } }), 'message');
  return outcomes;
}

if (!isMainThread) parentPort.postMessage(judgeSite(workerData.site, workerData.captured));

module.exports = { judgeInThread };
