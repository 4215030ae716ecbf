const { join } = require('node:path');
const { featureWith, ROOT } = require('../../test/helpers/project');

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
/** For the races that take longest. */
const LONG_ROUNDS = Number(process.env.BENCH_ROUNDS ?? 2);
const MULTIBOUND = join(ROOT, 'dist/cli/main.js');
const CUCUMBER = join(ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js');

const scenarios = (count, steps) =>
  featureWith(Object.fromEntries(Array.from({ length: count }, (_, index) => [`number ${index}`, steps])));
const conforms = ({ table }) => `Then shapes conform to specifications (in file "grid.svg"):\n${table}`;

module.exports = { conforms, CUCUMBER, LONG_ROUNDS, MULTIBOUND, ROUNDS, scenarios };
