const TABLES = [
  require('./control-cases'),
  require('./cover-cases'),
  require('./canvas-cases'),
  require('./game-input-cases'),
  require('./waiting-cases'),
  require('./list-cases'),
  require('./name-cases'),
  require('./soundness/steps'),
];

/** Those that `choose` takes from each table. */
const seeingCases = (choose) => Object.assign({}, ...TABLES.map(choose));

module.exports = { seeingCases };
