const { describe, it } = require('node:test');
const { expect } = require('chai');
const { AuditLog } = require('../../../src/runs/audit/audit-log');
const { reviewKnown } = require('../../../src/runs/audit/update-known');
const { isSound } = require('../../../src/specs/judging/soundness');
const { allOf, isBroken } = require('../../../src/specs/judging/specification');
const { acceptingKnown } = require('../../../src/specs/known/known-faults');
const { readKnownFaults, writeKnownFaults } = require('../../../src/specs/known/known-file');
const { Project } = require('../../helpers/project');

const fault = (element, { instance = '', only } = {}) => ({
  kind: 'cut off',
  identity: element + instance,
  keys: [{ kind: 'cut off', element, instance }],
  element,
  problem: 'it is cut off',
  only,
});
const [PRICE, LOGO] = [fault('main > p.price'), fault('header > a.logo')];

const layoutOf = (path, faults, width = 1280) => ({
  viewport: { width },
  audit: { url: `http://127.0.0.1:3000${path}`, faults, pieces: 1, unmatched: [] },
});

/** `site` gives the faults of each path, or null for a page that cannot be opened. */
function review(known, site, { width, only } = {}) {
  const log = new AuditLog();
  for (const [path, faults] of Object.entries(site)) {
    if (faults) log.note({ layout: layoutOf(path, faults, width) });
    else log.noteUnjudged(`http://127.0.0.1:3000${path}`);
  }
  return reviewKnown(log, { known, textChanges: only ? { longer: 40 } : {} });
}
const updated = (...args) => review(...args).updated;
const pagesIn = (known) => known.flatMap(({ pages }) => pages);
const newFaults = (known, path, faults, specification = isSound()) =>
  acceptingKnown(specification, known)
    .judge(layoutOf(path, faults))
    .filter(isBroken)
    .map(({ artifact }) => artifact);

describe('a known fault', () => {
  const known = updated([], { '/orders/17': [PRICE] });

  it('is accepted on a page with other data, and on no other page', () => {
    expect(newFaults(known, '/orders/204', [PRICE, LOGO])).to.deep.equal([LOGO.element]);
    expect(newFaults(known, '/orders/204/edit', [PRICE])).to.deep.equal([PRICE.element]);
  });

  it('is accepted inside allOf', () => {
    const other = { artifacts: [], mayPulse: true, judge: () => [] };
    expect(newFaults(known, '/orders/1', [PRICE], allOf([isSound(), other]))).to.deep.equal([]);
  });

  it('hides no second element that is described alike', () => {
    const both = [PRICE, fault(PRICE.element, { instance: 'second' })];
    expect(newFaults(known, '/orders/17', both)).to.have.length(2);
    expect(newFaults(updated(known, { '/orders/17': both }), '/orders/17', both)).to.deep.equal([]);
  });

  it('hides nothing else that is reported with it', () => {
    const both = { ...PRICE, keys: [...PRICE.keys, ...LOGO.keys] };
    expect(newFaults(known, '/orders/17', [both])).to.have.length(1);
  });

  it('of longer text does not accept the same fault in the real text', () => {
    const only = 'with text 40% longer';
    const longer = updated([], { '/': [fault(PRICE.element, { only })] }, { only });
    expect(newFaults(longer, '/', [PRICE])).to.have.length(1);
    expect(updated(longer, { '/': [] })).to.deep.equal(longer);
    expect(updated(longer, { '/': [] }, { only })).to.deep.equal([]);
  });

  it('of one story is not accepted in another', () => {
    const story = (id) => `/iframe.html?id=${id}&viewMode=story`;
    const ofStories = updated([], { [story('a')]: [LOGO], [story('b')]: [LOGO], [story('c')]: [LOGO] });
    expect(newFaults(ofStories, `${story('a')}&globals=`, [LOGO])).to.deep.equal([]);
    expect(newFaults(ofStories, story('d'), [LOGO])).to.have.length(1);
  });
});

describe('an update', () => {
  const BLOG = { '/blog/a': [PRICE], '/blog/b': [PRICE], '/blog/c': [PRICE], '/help': [] };

  it('names a folder only if all its pages have the fault', () => {
    expect(pagesIn(updated([], BLOG))).to.deep.equal(['/blog/**']);
    expect(pagesIn(updated([], { ...BLOG, '/blog/d': [] }))).to.deep.equal(['/blog/a', '/blog/b', '/blog/c']);
    expect(pagesIn(updated([], { '/': [LOGO] }))).to.deep.equal(['/**']);
    expect(pagesIn(updated([], { '/': [LOGO], '/help': [] }))).to.deep.equal(['/']);
  });

  it('changes nothing when nothing has changed, and keeps a reason', () => {
    const known = updated([], BLOG).map((entry) => ({ ...entry, reason: 'Next sprint' }));
    expect(updated(known, BLOG)).to.deep.equal(known);
  });

  it('takes out what is gone, page by page', () => {
    const result = review(updated([], { '/a': [PRICE], '/b': [PRICE] }), { '/a': [], '/b': [PRICE] });
    expect([pagesIn(result.gone), pagesIn(result.updated)]).to.deep.equal([['/a'], ['/b']]);
    expect(updated(updated([], BLOG), { '/blog/a': [], '/blog/b': [], '/blog/c': [] })).to.deep.equal([]);
  });

  it('keeps what is on pages that were not visited, or could not be opened', () => {
    const known = updated([], BLOG);
    for (const site of [{ '/help': [] }, { '/blog/a': [] }, { '/blog/a': [], '/blog/b': [], '/blog/c': null }])
      expect(pagesIn(updated(known, site))).to.deep.equal(['/blog/**']);
  });

  it('keeps a fault until it is gone at each width at which it was seen', () => {
    const known = updated(updated([], { '/': [PRICE] }), { '/': [PRICE] }, { width: 390 });
    const soundWhenWide = updated(known, { '/': [] });
    expect(soundWhenWide.map(({ seenAt }) => seenAt)).to.deep.equal([[390]]);
    expect(updated(soundWhenWide, { '/': [] }, { width: 390 })).to.deep.equal([]);
  });

  it('writes no token', () => {
    const known = updated([], { '/inbox?access_token=opensesame': [PRICE] });
    expect(JSON.stringify(known)).not.to.include('opensesame');
    expect(newFaults(known, '/inbox?access_token=other', [PRICE])).to.deep.equal([]);
  });
});

describe('the file of known faults', () => {
  const entry = { element: 'p', kind: 'cut off', pages: ['/'] };
  const read = (content) => readKnownFaults(new Project({ 'known.json': content }).path('known.json'));

  it('is the same in whatever order the faults were found', () => {
    const project = new Project();
    writeKnownFaults(project.path('a.json'), updated([], { '/a': [PRICE, LOGO], '/b': [PRICE] }));
    writeKnownFaults(project.path('b.json'), updated([], { '/b': [PRICE], '/a': [LOGO, PRICE] }).reverse());
    expect(project.read('a.json')).to.equal(project.read('b.json'));
    expect(readKnownFaults(project.path('a.json'))).to.have.length(2);
  });

  it('may be in UTF-16', () => {
    const text = `\ufeff${JSON.stringify({ version: 1, faults: [entry] })}\r\n`;
    expect(read(Buffer.from(text, 'utf16le'))).to.deep.equal([entry]);
  });

  it('is refused with the place of its mistake', () => {
    expect(() => readKnownFaults(new Project().path('known.json'))).to.throw(/no such file.*--update/);
    expect(() => read('{\n<<<<<<< HEAD')).to.throw('known.json:2: not valid JSON');
    expect(() => read([])).to.throw('not a list of known faults');
    expect(() => read({ version: 2 })).to.throw('Upgrade');
    expect(() => read({ version: 1, faults: [entry, { ...entry, pages: '/' }] })).to.throw('faults[1].pages must be');
    expect(() => read({ version: 1, faults: [{ ...entry, reson: '' }] })).to.throw('Did you mean "reason"?');
  });
});
