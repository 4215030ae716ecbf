const { ensureBrowser, installAndBuild } = require('../../scripts/lib/install');
const { hardware, printTable } = require('../lib/table');

async function runTrials() {
  const { linkedProject } = require('../../test/helpers/project');
  const { servePage } = require('../../test/helpers/servers');
  const { PLAYWRIGHT_TEST, playwrightConfig } = require('../lib/playwright');
  const { PAGES } = require('./pages');
  const project = linkedProject({
    'playwright.config.js': await playwrightConfig({ timeout: 0, workers: 2, updateSnapshots: 'none' }),
  });
  const succeed = ({ code, output }) => {
    if (code !== 0) throw new Error(output);
  };
  const trials = [];
  for (const [name, body] of Object.entries(PAGES)) {
    const { url } = await servePage(body);
    succeed(await project.multibound(['record', '--url', url, '--out', `specs-svg/${name}.svg`]));
    trials.push(`trial('${name}', '${url}', ${trials.length + 1});`);
  }
  project.write({
    'trials.spec.js': `const { trial } = require(${JSON.stringify(require.resolve('./trial'))});\n${trials.join('\n')}`,
  });
  succeed(await project.exec(process.execPath, PLAYWRIGHT_TEST));
  return project
    .read('outcomes.ndjson')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function report(title, outcomes) {
  const row = (label, some) => [
    label,
    some.length,
    ...['ours', 'screenshot', 'loop'].map((judge) => some.filter((each) => each[judge]).length),
  ];
  const kinds = [...new Set(outcomes.map(({ kind }) => kind))];
  const rows = [
    ...kinds.map((kind) =>
      row(
        kind,
        outcomes.filter((each) => each.kind === kind),
      ),
    ),
    row('all', outcomes),
  ];
  printTable([title, 'Cases', 'Multibound', '`toHaveScreenshot`', '`boundingBox()` loop'], rows);
}

async function main() {
  installAndBuild();
  await ensureBrowser();
  const outcomes = await runTrials();
  report(
    'Faults caught',
    outcomes.filter(({ isFault }) => isFault),
  );
  report(
    'False alarms',
    outcomes.filter(({ isFault }) => !isFault),
  );
  for (const { page, artifact, kind, isFault, ours } of outcomes) {
    if (ours !== isFault)
      console.log(`Multibound ${isFault ? 'missed' : 'raised a false alarm for'}: ${page}, "${artifact}", ${kind}`);
  }
  console.log(`${hardware()}.`);
}

main();
