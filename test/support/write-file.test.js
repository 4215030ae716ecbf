const fs = require('node:fs');
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { writeAtomically } = require('../../src/support/files/write-file');
const { Project } = require('../helpers/project');

const [OWNER, GROUP, COLLEAGUE] = [4001, 4002, 4003];

function ownedFile(mode) {
  const project = new Project({ file: 'old' });
  fs.chmodSync(project.folder, 0o777);
  fs.chownSync(project.path('file'), OWNER, GROUP);
  fs.chmodSync(project.path('file'), mode);
  return project;
}

function expectRewritten(project, mode) {
  const stats = fs.statSync(project.path('file'));
  expect([stats.uid, stats.gid, stats.mode & 0o7777]).to.deep.equal([OWNER, GROUP, mode]);
  expect([project.read('file'), fs.readdirSync(project.folder)]).to.deep.equal(['new', ['file']]);
}

describe(
  'a file keeps its owner and mode',
  { skip: process.getuid?.() !== 0 && 'only root can give files away' },
  () => {
    it('when root writes it', () => {
      const project = ownedFile(0o2774);
      writeAtomically(project.path('file'), 'new');
      expectRewritten(project, 0o2774);
    });

    it('when another user writes it', () => {
      const project = ownedFile(0o666);
      process.seteuid(COLLEAGUE);
      try {
        writeAtomically(project.path('file'), 'new');
      } finally {
        process.seteuid(0);
      }
      expectRewritten(project, 0o666);
    });
  },
);
