const { it } = require('node:test');
const { expect } = require('chai');
const fc = require('fast-check');
const { keepPassword, redact, watchPasswords } = require('../../src/support/secrets');

const inJson = (text) => JSON.stringify(text).slice(1, -1);
const SPELLINGS = {
  plain: (text) => text,
  JSON: inJson,
  'JSON four deep': (text) => inJson(inJson(inJson(inJson(text)))),
  'JSON in ASCII': (text) =>
    inJson(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  URL: encodeURIComponent,
  form: (text) => new URLSearchParams({ '': text }).toString().slice(1),
  HTML: (text) =>
    text
      .replace(/&/g, '&amp;')
      .replace(/"/g, '&quot;')
      .replace(/[<']/g, (sign) => `&#${sign.charCodeAt(0)};`),
};

it('a password is hidden however it is escaped', () => {
  const middles = fc.string({ unit: fc.constantFrom(...'aun"\'\\/&<+% \n.*([é🙂'), maxLength: 8 });
  const property = fc.property(middles, (middle) => {
    const password = `Zq${middle}7x`;
    keepPassword(password);
    for (const [name, spell] of Object.entries(SPELLINGS)) {
      expect(redact(`before ${spell(password)} after`), name).to.equal('before [hidden] after');
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('a short password is hidden as a value, and not as an ordinary number', () => {
  keepPassword('123');
  expect(redact(inJson(inJson('["123"]')))).not.to.include('123');
  expect(redact('user=ada&pin=123')).to.equal('user=ada&pin=[hidden]');
  expect(redact('it is 123 px wide, in "1234"')).to.equal('it is 123 px wide, in "1234"');
});

it('a watcher hears of each new password once, until it stops', () => {
  const heard = [];
  const stop = watchPasswords((password) => heard.push(password));
  ['first one', 'first one', ''].forEach(keepPassword);
  stop();
  keepPassword('second one');
  expect(heard).to.deep.equal(['first one']);
});
