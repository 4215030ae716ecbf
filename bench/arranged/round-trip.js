// What `record` and then `check` do, each on a fresh load, in a browser that can reach no outside host.
const { chromiumClient, deployedServer } = require('../../dist');
const { pageSettingsOf, settingsFrom } = require('../../dist/contexts/config/config');
const { judgeAtRest } = require('../../dist/screen/check-layout');
const { DEFAULT_MARGIN, recordScreen } = require('../../dist/screen/record/record');
const { arrangedAs } = require('../../dist/specs/arrangement/arranged');
const { parseDrawing } = require('../../dist/specs/drawing/read-drawing');
const { describeFinding } = require('../../dist/specs/judging/describe');
const { conformsByName } = require('../../dist/specs/judging/rules');
const { isBroken } = require('../../dist/specs/judging/specification');
const { Resources } = require('../../dist/support/resources');
const { BROWSER_ARGS } = require('../lib/sites');

async function recordThenCheck(url) {
  const settings = settingsFrom({});
  const worker = new Resources();
  const setup = { worker, patience: 60_000, viewport: settings.viewport, ...pageSettingsOf(settings) };
  const kind = chromiumClient({ args: BROWSER_ARGS });
  try {
    const server = await deployedServer({ url }).start(setup);
    const open = (name) => worker.once(name, () => kind.open({ ...setup, server }));
    const { svg, artifacts } = await recordScreen(await open('record'), {
      margin: DEFAULT_MARGIN,
      timeout: settings.timeout,
    });
    const drawing = parseDrawing(svg.toString(), 'site.svg');
    const client = await open('check');
    const failures = [];
    for (const specification of [conformsByName(drawing), arrangedAs(drawing)]) {
      const { findings } = await judgeAtRest(client, specification, settings);
      failures.push(...findings.filter(isBroken).map(describeFinding));
    }
    return { artifacts: artifacts.length, failures };
  } finally {
    await worker.close();
  }
}

module.exports = { recordThenCheck };
