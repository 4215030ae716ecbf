const { expect } = require('chai');

const isObject = (value) => typeof value === 'object' && value !== null;

/** A later release may add fields to its JSON, but not change or drop any. */
function withoutNewFields(value, stored) {
  if (!isObject(value) || !isObject(stored)) return value;
  if (Array.isArray(value)) return value.map((item, index) => withoutNewFields(item, stored[index]));
  return Object.fromEntries(Object.keys(stored).map((key) => [key, withoutNewFields(value[key], stored[key])]));
}

/** Of the fields in `varying`, only the type is compared. */
function expectAsStored(json, storedJson, varying = []) {
  const parse = (text) => JSON.parse(text, (key, value) => (varying.includes(key) ? typeof value : value));
  const stored = parse(storedJson);
  expect(withoutNewFields(parse(json), stored)).to.deep.equal(stored);
}

module.exports = { expectAsStored };
