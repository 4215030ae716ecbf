const { describe, it } = require('node:test');
const { expect } = require('chai');
const { Requests } = require('../../src/page/requests');

/** Plays events such as "start 1", all at one address, and tells whether one more request there is followed. */
function isFollowedAfter(events) {
  const requests = new Requests();
  const start = (id) => requests.noteStart(id, 'http://127.0.0.1/news', 'fetch');
  const actions = {
    start,
    headers: (id) => requests.noteHeaders(id, 'application/json'),
    end: (id) => requests.noteEnd(id),
    input: () => requests.startAfresh(),
  };
  for (const [action, id] of events.split(', ').map((event) => event.split(' '))) actions[action](id);
  const before = requests.changes;
  start('next');
  return requests.changes > before;
}

describe('an address is being polled', () => {
  const IN_TURN = 'start 1, headers 1, end 1, start 2, headers 2, end 2';

  it('after three answers in turn, and not two', () => {
    expect(isFollowedAfter(IN_TURN)).to.equal(true);
    expect(isFollowedAfter(`${IN_TURN}, start 3, headers 3, end 3`)).to.equal(false);
  });

  it('when each request starts before the last body has ended', () => {
    const events = 'start 1, headers 1, start 2, end 1, headers 2, start 3, end 2, headers 3';
    expect(isFollowedAfter(events)).to.equal(false);
  });

  it('when the requests fail', () => {
    expect(isFollowedAfter('start 1, end 1, start 2, end 2, start 3, end 3')).to.equal(false);
  });

  it('but not when they went out together', () => {
    const events = 'start 1, start 2, start 3, headers 1, headers 2, headers 3, end 1, end 2, end 3';
    expect(isFollowedAfter(events)).to.equal(true);
  });

  it('and no longer after an input', () => {
    expect(isFollowedAfter(`${IN_TURN}, start 3, headers 3, end 3, input`)).to.equal(true);
  });
});
