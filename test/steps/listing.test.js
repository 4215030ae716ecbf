const { it } = require('node:test');
const { expect } = require('chai');
const { VOCABULARY } = require('../../src/steps/vocabulary');
const { expectExit } = require('../helpers/expectations');
const { Project } = require('../helpers/project');
const { stepsMatching } = require('../helpers/scenarios');
const { sentencesFor } = require('../helpers/wordings');

it('each listed wording matches its own step, and no other', () => {
  for (const step of Object.values(VOCABULARY).flat()) {
    const sentences = step.wordings.flatMap(sentencesFor);
    expect(sentences, String(step.phrase.pattern)).not.to.be.empty;
    for (const sentence of sentences) expect(stepsMatching(sentence), sentence).to.have.ordered.members([step]);
  }
});

it('multibound steps lists them, and needs no project', async () => {
  const project = new Project();
  expectExit(await project.multibound(['steps']), 0, /Acting\n +\{string\} is tapped\n/, 'editor-steps.js');
  const { groups } = JSON.parse((await project.multibound(['steps', '--json'])).stdout);
  expect(groups.find(({ group }) => group === 'Reading').steps).to.include('the page is at {string}');
});
