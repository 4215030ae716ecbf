// In this repository, "multibound" is src/ itself, loaded through ts-node (see tsconfig.json).
require('ts-node/register');
const { profiles } = require('multibound/cucumber');

// One profile for each target of multibound.config.ts. Each loads src/steps, then the game's own steps.
module.exports = profiles({ requireModule: ['ts-node/register'], require: ['example/steps/*.ts'] });
