const { join } = require('node:path');
const { linkedProject, ROOT } = require('../../test/helpers/project');
const { grid } = require('./grid');
const { conforms, CUCUMBER, ROUNDS, scenarios } = require('./projects');
const { interleave, wholeProcess } = require('./timing');

function unitRunOf(count) {
  const layout = grid(4);
  const shared = {
    'tsconfig.json': {
      compilerOptions: { module: 'node16', target: 'es2022', rootDir: '.' },
      'ts-node': { transpileOnly: true },
    },
    'features/grid.feature': scenarios(
      count,
      `Given the viewport is 1280 by 720\nWhen "box 1" is tapped\n${conforms(layout)}`,
    ),
  };
  const ours = linkedProject({
    ...shared,
    'specs-svg/grid.svg': layout.drawing,
    'multibound.config.ts': `import { defineConfig, inMemoryClient } from 'multibound';
      const shapes = ${JSON.stringify(Object.fromEntries(layout.boxes.map(({ name, ...box }) => [name, box])))};
      export default defineConfig({ targets: { unit: { client: inMemoryClient((_, viewport) => ({ snapshot: () => ({ viewport, shapes }), tap() {} })) } } });`,
  });
  const peer = linkedProject({
    ...shared,
    'cucumber.js':
      "module.exports = { default: { requireModule: ['ts-node/register'], require: ['features/steps.ts'] } };",
    'features/steps.ts': `import { defineStep } from '@cucumber/cucumber';
      defineStep('the viewport is {int} by {int}', (width: number, height: number) => {});
      defineStep('{string} is tapped', (name: string) => {});
      defineStep(/^shapes conform to specifications \\(in file "(.*)"\\):$/, (file: string, table: unknown) => {});`,
  });
  return { ours: wholeProcess(ours, [CUCUMBER]), peer: wholeProcess(peer, [CUCUMBER]) };
}

async function unitScenarios() {
  const { ours, peer } = unitRunOf(1000);
  return [['1,000 `unit` scenarios', 'Cucumber and ts-node, empty steps', ...(await interleave(ROUNDS, ours, peer))]];
}

/** The first read in a fresh process, since a drawing is only ever read once. Loading the modules is not timed. */
function readingOf(drawing) {
  const timed = (load, work) =>
    `${load}; const start = performance.now(); ${work}; console.log(performance.now() - start);`;
  const project = linkedProject({
    'a.svg': drawing,
    'ours.js': timed(
      `const { readDrawing } = require(${JSON.stringify(join(ROOT, 'dist/specs/drawing/read-drawing'))})`,
      "readDrawing('a.svg')",
    ),
    'peer.js': timed(
      `const { XMLParser } = require(${JSON.stringify(require.resolve('fast-xml-parser'))}); const text = require('fs').readFileSync('a.svg', 'utf8')`,
      'new XMLParser({ ignoreAttributes: false, preserveOrder: true }).parse(text)',
    ),
  });
  const own = (file) => () =>
    wholeProcess(project, [file])().then((sample) => ({ ...sample, ms: Number(sample.stdout) }));
  return { ours: own('ours.js'), peer: own('peer.js') };
}

async function reading() {
  const picture = `<image href="data:image/png;base64,${Buffer.alloc((5 * 2 ** 20 * 3) / 4, 'picture').toString('base64')}"/></svg>`;
  const drawings = {
    'Reading 5,000 rules': grid(2500).drawing,
    'Reading a 5 MB picture': grid(10).drawing.replace('</svg>', picture),
  };
  const rows = [];
  for (const [work, drawing] of Object.entries(drawings)) {
    const { ours, peer } = readingOf(drawing);

    rows.push([work, '`XMLParser.parse` of its text', ...(await interleave(ROUNDS, ours, peer))]);
  }
  return rows;
}

module.exports = { unit: unitScenarios, reading };
