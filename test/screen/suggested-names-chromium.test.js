const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { isNotShown, isShown } = require('../../src');
const { playwrightDriver } = require('../../src/contexts/clients/chromium/playwright-driver');
const { pageClient } = require('../../src/page/page-client');
const { readText, scrollIntoView } = require('../../src/screen/actions');
const { judgeAtRest } = require('../../src/screen/check-layout');
const { reachArtifact } = require('../../src/screen/reach');
const { pageOpener } = require('../helpers/clients');
const { errorOf } = require('../helpers/expectations');

const openPage = pageOpener();
const JUDGING = { tolerance: 0, timeout: 0 };
const HINT = /Nearest names: "Save button"/;

describe('the names that a message suggests', () => {
  let client;
  before(async () => {
    const page = await openPage();
    await page.setContent('<button>Save</button><a href="#">More</a><a href="#">More</a>');
    const driver = playwrightDriver(() => page);
    client = pageClient(driver, { artifacts: {}, timeout: 60_000 }, {}, true);
  });

  it('are not worked out for a step that passes', async () => {
    for (const specification of [isNotShown('Sav button'), isShown('2nd More link')]) {
      const { layout, findings } = await judgeAtRest(client, specification, JUDGING);
      expect(findings.flatMap(({ problems }) => problems)).to.deep.equal([]);
      expect(layout.names).not.to.include('Save button');
    }
  });

  it('are given by a check that fails', async () => {
    const { findings } = await judgeAtRest(client, isShown('Sav button'), JUDGING);
    expect(findings[0].problems.join()).to.match(HINT);
  });

  it('are given by an action that fails', async () => {
    const reach = { artifact: 'Sav button', verb: 'tapped', timeout: 0 };
    const actions = [
      () => reachArtifact(client, reach),
      () => reachArtifact(client, { ...reach, scrolls: true }),
      () => scrollIntoView(client, 'Sav button', 0),
      () => readText(client, 'Sav button', 0),
    ];
    for (const action of actions) expect((await errorOf(action())).message).to.match(HINT);
  });
});
