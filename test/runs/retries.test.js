const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { XMLParser } = require('fast-xml-parser');
const { expectExit } = require('../helpers/expectations');
const { shop } = require('../helpers/shop');

const FEATURE = `Feature: Test
Scenario: wobbly
  Then "card" is shown
  And it is right at the third try
Scenario: broken
  Then "nothing" is shown
Scenario: clientless
  Then nothing is opened
Scenario Outline: row
  Then "<name>" is shown
  Examples:
    | name |
    | card |
    | logo |
`;

const STEPS = `const { Then } = require('@cucumber/cucumber');
let tries = 0;
Then('it is right at the third try', () => { if (++tries < 3) throw new Error('wrong answer ' + tries); });
Then('nothing is opened', () => {});`;

describe('a run with retries', () => {
  const EARLIER = ['wrong answer 1', 'wrong answer 2'];
  let project, result;
  const testCases = () =>
    new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(project.read('reports/junit.xml'))
      .testsuites.testsuite.testcase;

  before(async () => {
    project = shop(
      {},
      {
        'cucumber.js': "module.exports = require('multibound/cucumber').profiles({ retry: 2 });",
        'features/a.feature': FEATURE,
        'features/steps.js': STEPS,
      },
    );
    result = await project.multibound(['run']);
  });

  describe('shows a late pass as flaky, with its earlier failures', () => {
    it('in the terminal', () => expectExit(result, 1, /\nwobbly +flaky\n/, '4 passed (1 flaky), 1 failed', ...EARLIER));

    for (const [file, cell] of [
      ['report.html', /<td class="flaky"><a [^>]*>flaky</],
      ['summary.md', /\| wobbly \| flaky \|/],
    ]) {
      it(`in ${file}`, () => {
        expect(project.read(`reports/${file}`))
          .to.match(cell)
          .and.include(EARLIER[0])
          .and.include(EARLIER[1]);
      });
    }

    it('in junit.xml', () => {
      const [wobbly, broken] = testCases();
      expect(wobbly).not.to.have.property('failure');
      expect(wobbly.flakyFailure.map(({ message }) => message).join()).to.match(/wrong answer 1.*wrong answer 2/);
      expect(broken).to.include.keys('failure', 'rerunFailure').and.not.have.property('flakyFailure');
    });

    it('in results.json', () => {
      const { flaky, targets } = project.json('reports/results.json');
      const [{ status, earlierFailures }] = targets[0].scenarios;
      expect([flaky, status]).to.deep.equal([1, 'passed']);
      expect(earlierFailures.map(({ message }) => message).join()).to.match(/wrong answer 1.*wrong answer 2/s);
    });
  });

  it("marks a pass in which the target's client took no part", () => {
    expectExit(result, 1, /\nclientless +passed \(no client\)\nrow +passed\n/);
  });

  it('gives each row of an outline a JUnit name of its own', () => {
    expect(testCases().map(({ name }) => name)).to.deep.equal(['wobbly', 'broken', 'clientless', 'row #1', 'row #2']);
  });
});
