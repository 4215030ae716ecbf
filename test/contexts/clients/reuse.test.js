const { describe, it } = require('node:test');
const { expect } = require('chai');
const { chromiumClient } = require('../../../src');
const { mayGoStale } = require('../../../src/contexts/clients/chromium/cached-answers');
const { replaced, reuseCases, wiped } = require('./reuse-suite');

describe('a Chromium client with reusePage', () => {
  reuseCases({
    'cookies, storage, history, timers, the mouse and the size, and keeps code cached': wiped(
      `await fetch('/sign-in');
      document.cookie = 'a=1';
      localStorage.a = sessionStorage.a = window.name = 'a';
      await new Promise((resolve) => (indexedDB.open('a').onsuccess = resolve));
      await caches.open('a');
      await navigator.storageBuckets.open('a');
      await (await navigator.storage.getDirectory()).getFileHandle('a', { create: true });
      navigator.locks.request('a', () => new Promise(() => {}));
      history.pushState('a', '', '/a');
      setInterval(() => (localStorage.b = 1), 1);
      addEventListener('pagehide', () => {
        localStorage.c = sessionStorage.c = window.name = document.cookie = 'c=1';
        navigator.sendBeacon('/late');
      })`,
      { steps: ['"text" is tapped', 'the viewport is 500 by 400'], keepsCode: true },
    ),
    'a cached answer of the API': wiped("await (await fetch('/api/cached')).text()"),
    'a failure': replaced('', { hasPassed: false }),
    'the clock': replaced('', { steps: 'the time is "2001-01-01T00:00:00Z"' }),
  });

  it('refuses anything but true or false', () => {
    expect(() => chromiumClient({ reusePage: 'no' })).to.throw('reusePage must be true or false');
  });

  const modified = { 'last-modified': 'Mon, 01 Jan 2001 00:00:00 GMT' };
  for (const [type, headers, isStale] of [
    ['Fetch', {}, false],
    ['Fetch', { 'cache-control': 'no-store', etag: 'a' }, false],
    ['Fetch', { 'cache-control': 'no-cache', etag: 'a' }, true],
    ['Fetch', modified, true],
    ['Document', { 'cache-control': 'max-age=0', etag: 'a' }, false],
    ['Document', modified, true],
    ['Image', { 'cache-control': 'max-age=86400, immutable' }, false],
    ['Script', modified, false],
    ['Script', { 'cache-control': 'private, max-age=86400' }, true],
    ['Script', { 'cache-control': 'max-age=86400', vary: 'Cookie' }, true],
  ]) {
    it(`${isStale ? 'empties' : 'keeps'} the cache after ${type} with ${JSON.stringify(headers)}`, () => {
      expect(mayGoStale({ type, status: 200, headers })).to.equal(isStale);
    });
  }
});
