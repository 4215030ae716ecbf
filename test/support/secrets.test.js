const { it } = require('node:test');
const { inspect } = require('node:util');
const { expect } = require('chai');
const fc = require('fast-check');
const { keepPassword, keepSecret, redact, watchPasswords } = require('../../src/support/secrets');
const { shortened } = require('../../src/support/text');
const { describeValue } = require('../../src/support/values');

const inJson = (text) => JSON.stringify(text).slice(1, -1);
const SPELLINGS = {
  plain: (text) => text,
  JSON: inJson,
  'JSON four deep': (text) => inJson(inJson(inJson(inJson(text)))),
  'JSON in ASCII': (text) =>
    inJson(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  URL: encodeURIComponent,
  'JSON in a URL': (text) => encodeURIComponent(inJson(text)),
  'a script': (text) => inspect(`'"\`${text}`).slice(5, -1),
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

it('a secret that looks as if it had been escaped is hidden as it is, and when it is escaped', () => {
  for (const secret of ['Yk%41z', 'Yk&amp;z', 'Yk\\u0041z', 'Yk%2541z', 'Yk\\\\nz']) {
    keepSecret(secret);
    for (const [name, spell] of Object.entries(SPELLINGS)) expect(redact(spell(secret)), name).to.equal('[hidden]');
  }
});

it('what is left of a secret is hidden, whoever shortened it', () => {
  const chaiSays = (value) => {
    try {
      expect(value).to.equal(0);
    } catch ({ message }) {
      return message;
    }
  };
  const tokens = fc.stringMatching(/^[A-Z][a-z]\d[A-Za-z\d+/"é]{67}$/, { size: 'max' });
  const property = fc.property(tokens, fc.integer({ min: 5, max: 60 }), (token, length) => {
    keepSecret(`Bearer ${token}`);
    const texts = [
      shortened(token, length),
      shortened(encodeURIComponent(token), length + 6),
      describeValue({ authorization: `Bearer ${token}` }),
      chaiSays(token),
      chaiSays({ key: token }),
      inspect(token, { maxStringLength: length }),
      token.slice(0, length + 7),
    ];
    for (const text of texts) expect(redact(text)).not.to.include(token.slice(0, 3));
    expect(redact(`…${token.slice(-length - 7)}`)).to.equal('…[hidden]');
    expect(redact(`<${token.slice(20, 44)}>`)).to.equal('<[hidden]>');
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

it('ordinary words and addresses that a secret shares are left alone', () => {
  ['password123', 'administrator!', 'internationalization9', 'Welcome back 77'].forEach(keepPassword);
  keepSecret('green.shop.example.com');
  const text = 'The administrator of internationalization saw "password" and Welcome back at blue.shop.example.com';
  expect(redact(text)).to.equal(text);
  expect(redact('a compass…')).to.equal('a compass…');
});

it('the beginning of a password is hidden in a request that a message names', () => {
  keepPassword('swordfish 42');
  expect(redact('GET /strength?pw=swordf answered 500')).to.equal('GET /strength?pw=[hidden] answered 500');
  expect(redact('weak: "swordfish 4"')).to.equal('weak: "[hidden]"');
});

it('a password is hidden in Basic authentication, whatever the user and the encoding', () => {
  for (const password of ['k9', 'grüße-77']) {
    keepPassword(password);
    for (const user of ['a', 'ad', 'ada']) {
      for (const encoding of ['utf8', 'latin1']) {
        const header = `Basic ${Buffer.from(`${user}:${password}`, encoding).toString('base64')}`;
        expect(redact(header)).to.equal('Basic [hidden]');
      }
    }
  }
  expect(redact(`Basic ${btoa('ada:other')}`)).to.include(btoa('ada:other'));
});
