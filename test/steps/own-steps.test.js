const { it } = require('node:test');
const { VOCABULARY } = require('../../src/steps/vocabulary');
const { expectExit } = require('../helpers/expectations');
const { shop } = require('../helpers/shop');
const { sentencesFor } = require('../helpers/wordings');

/** The first wording of each step of the first release. Every other built-in step must give way. */
const RELEASED = [
  'the page {string} is open',
  'the viewport is {int} by {int}',
  'device orientation is portrait/landscape',
  'client {word} is a/an {word} client',
  '{string} is tapped',
  '{string} is scrolled into view',
  '{string} is shown',
  '{string} is not shown',
  '{string} is fully on screen',
  '{string} is inside {string}',
  '{string} does not overlap {string}',
  '{string} is above/below {string}',
  '{string} is aligned with {string} on the left/right/top/bottom edge',
  '{string} is the same size/width/height as {string}',
  '{string} is at least {int} by {int}',
  'shapes conform to every rule in {string}',
  'shape {string} conforms to layout specification {string} from {string}',
  String.raw`shapes conform to specifications \(in file {string})`,
];

const sentences = Object.values(VOCABULARY)
  .flat()
  .filter(({ wordings }) => !RELEASED.includes(wordings[0]))
  .flatMap(({ wordings }) => wordings.flatMap(sentencesFor));

const STEPS = `const { deepEqual } = require('node:assert');
const { defineStep } = require('@cucumber/cucumber');
const sentences = ${JSON.stringify(sentences)};
for (const sentence of sentences) defineStep(sentence, function () { (this.heard ??= []).push(sentence); });
defineStep('the suite ran them all', function () { deepEqual(this.heard, sentences); });`;

for (const flags of [[], ['--parallel', '2']]) {
  it(`a suite's own step wins over every newer built-in step under ${['cucumber-js', ...flags].join(' ')}`, async () => {
    const own = [...sentences, 'the suite ran them all'].map((sentence) => `* ${sentence}`).join('\n');
    const project = shop(
      { own, again: own, 'built in, where the suite has none': '* "card" is 200 px high' },
      { 'features/steps.js': STEPS },
    );
    expectExit(await project.cucumber(flags), 0, '3 scenarios (3 passed)');
  });
}
