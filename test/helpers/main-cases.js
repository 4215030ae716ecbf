// A table of cases starts with its main ones. `npm test` runs those, and `npm run test:full` the others.
const MAIN_CASES = 5;

const sliced = (table, ...range) => Object.fromEntries(Object.entries(table).slice(...range));

const mainCases = (table) => sliced(table, 0, MAIN_CASES);
const otherCases = (table) => sliced(table, MAIN_CASES);

module.exports = { mainCases, otherCases };
