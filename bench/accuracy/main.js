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

const valuesOf = (outcomes, key) => [...new Set(outcomes.map((outcome) => outcome[key]))];
const having = (outcomes, key, value) => outcomes.filter((outcome) => outcome[key] === value);

function report(title, outcomes) {
  const judges = Object.keys(outcomes[0].alarms);
  const row = (label, some) => [
    label,
    some.length,
    ...judges.map((judge) => some.filter(({ alarms }) => alarms[judge]).length),
  ];
  const rows = valuesOf(outcomes, 'kind').map((kind) => row(kind, having(outcomes, 'kind', kind)));
  printTable([title, 'Cases', ...judges], [...rows, row('all', outcomes)]);
}

async function main() {
  installAndBuild();
  await ensureBrowser();
  const outcomes = await runTrials();
  if (process.argv.includes('--verbose')) for (const outcome of outcomes) console.log(JSON.stringify(outcome));
  for (const group of valuesOf(outcomes, 'group')) report(group, having(outcomes, 'group', group));
  console.log(`${hardware()}.`);
}

main();
