// Commit d85b045 wrote stored/. Do not change it to make a test pass.
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../../helpers/expectations');
const { expectAsStored } = require('../as-stored');
const { LibraryProject } = require('./library-project');

const [HOME, KIOSK] = ['specs-svg/Home.svg', 'specs-svg/Kiosk.svg'];

describe('what d85b045 stored', () => {
  const project = new LibraryProject();

  for (const [file, args] of Object.entries({
    'rules.json': ['rules', HOME],
    'relations.json': ['rules', HOME, '--arranged'],
    'check.json': ['check', KIOSK, '--shapes', 'snapshot.json'],
  })) {
    it(`${args.join(' ')} prints the same`, async () => {
      const result = await project.multibound([...args, '--json']);
      expectExit(result, 0);
      expectAsStored(result.stdout, project.read(file));
    });
  }

  it('a drawing needs no restyling', async () => {
    expect((await project.multibound(['lint', HOME])).output)
      .to.include('1 drawing')
      .and.not.include('stale');
  });

  it('the matchers judge its snapshot', async () => {
    expectExit(await project.exec(process.execPath, ['matchers.js']), 0);
  });

  it('every export is still there', async () => {
    const exported = await project.exports();
    for (const [entry, names] of Object.entries(project.json('exports.json')))
      expect(exported[entry], entry).to.include.members(names);
  });

  it('results open whole, failure drawings and screenshots included', async () => {
    expectExit(await project.multibound(['merge', 'results.json', '--out', 'merged']), 1);
    expectAsStored(project.read('merged/results.json'), project.read('results.json'));
    const report = project.read('merged/report.html');
    const scenarios = project.json('results.json').targets.flatMap((target) => target.scenarios);
    const { drawings } = scenarios.find((each) => each.drawings.length > 0);
    const { screenshots } = scenarios.find((each) => each.screenshots && each.drawings.length === 0);
    for (const picture of [Buffer.from(drawings[0].svg).toString('base64'), screenshots[0].png])
      expect(report.includes(picture), 'the report has the picture').to.equal(true);
  });
});
