const { it } = require('node:test');
const { expect } = require('chai');
const { redactedTrace } = require('../../src/contexts/clients/chromium/trace-secrets');
const { gatherEvidence } = require('../../src/contexts/scenario/evidence');
const { PageTime } = require('../../src/page/page-time');
const { keepPassword } = require('../../src/support/secrets');
const { Project } = require('../helpers/project');

it('a trace that cannot be finished or saved says why', async () => {
  const project = new Project({ taken: '' });
  const crashed = { finishTrace: () => Promise.reject(new Error('The browser has gone\nCall log:')) };
  const { clues } = await gatherEvidence(crashed, project.folder, 'title');
  expect(clues).to.deep.equal(['The trace could not be written: The browser has gone']);
  const unsaved = await gatherEvidence({ finishTrace: async () => Buffer.of(1) }, project.path('taken'), 'title');
  expect(unsaved.clues.join()).to.match(/^The trace could not be written: .*title\.zip/);
});

it('a trace keeps its line separators, and a line that was cut short', () => {
  const lines = '{"text":"one\u2028two\u2029three"}\n{"text":"cut\n';
  expect(redactedTrace({ 'trace.trace': Buffer.from(lines) })['trace.trace'].toString()).to.equal(lines);
});

it('a response that is not UTF-8 loses the password and keeps the rest', () => {
  keepPassword('grüße-77');
  for (const encoding of ['latin1', 'utf16le']) {
    const [body] = Object.values(redactedTrace({ 'resources/a.html': Buffer.from('é grüße-77 é', encoding) }));
    expect(body.toString(encoding)).to.equal('é [hidden] é');
  }
});

it('a failure says so if time was paused before the page could load', async () => {
  const driver = { addInitScript: async () => undefined };
  const [early, late] = [false, true].map((isOpen) => new PageTime({ driver, isOpen, ask: async () => undefined }));
  const cluesOf = async (time) => {
    await time.setTimePaused(true);
    return (await gatherEvidence({ clues: () => time.clues() }, new Project({}).folder, 'title')).clues;
  };
  expect((await cluesOf(early)).join()).to.include('Time was paused before the page opened');
  expect(await cluesOf(late)).to.deep.equal([]);
});
