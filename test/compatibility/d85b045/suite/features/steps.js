const assert = require('node:assert');
const { Then, When } = require('@cucumber/cucumber');
const mb = require('multibound');

const assertPassed = ({ passed, message }) => assert(passed, message);
const textOf = async (response) => (await response).text();

/** A ShapeSpecification of the suite's own. */
const isWide = (artifact) => ({
  artifacts: [artifact],
  judge(layout, tolerance) {
    const { shape } = layout.candidates(artifact).find(({ state }) => state === 'seen');
    const spare = Math.hypot(shape.right.x, shape.right.y) - Math.hypot(shape.up.x, shape.up.y);
    const problems = spare >= -tolerance ? [] : [`it is ${-spare} px too narrow`];
    const measured = [{ label: artifact, shape }];
    return [{ artifact, requirement: 'being wide', problems, spare, measured, boxes: [], overshoots: [] }];
  },
});

Then('{string} is wider than it is high', async function (artifact) {
  assertPassed(await this.testContext.client().screen.check(isWide(artifact)));
});

Then("the home page meets the suite's specifications", async function () {
  const { screen } = this.testContext.client();
  const drawing = this.testContext.drawing('Home.svg');
  assert(drawing.rules.some(({ name }) => name === 'find-button.outer'));
  const asDrawn = mb.conformsTo(drawing, drawing.select('find-button'), { artifact: 'find button' });
  const parts = [mb.isShown('main'), mb.isNotShown('status'), mb.textFits('desk link'), mb.isSound(['search button'])];
  assertPassed(await screen.check(mb.allOf([asDrawn, isWide('banner'), ...parts])));
  assertPassed(await screen.sweep(isWide('banner'), { from: 700, to: 800, step: 100 }));
});

Then('the desk can be worked from a step', async function () {
  const { eventually } = this.testContext;
  const client = this.testContext.client();
  const { screen } = client;
  const says = (text) => eventually(async () => assert.equal(await screen.text('status'), text));
  client.useKind('browser');
  await client.emulate({ colorScheme: 'light', reducedMotion: 'reduce' });
  await client.visit('/desk');
  await screen.resize({ width: 700, height: 600 });
  await screen.rotate('portrait');
  assert.deepEqual((await client.page()).viewportSize(), { width: 600, height: 700 });
  await screen.type('title', 'Walden');
  await screen.press('Enter');
  await says('Found Walden');
  await screen.choose('period', 'A month');
  await screen.hover('hint');
  await says('Ask us');
  await screen.drag('book', 'trolley');
  await says('On the trolley');
  await client.answerNextDialog('dismiss');
  await screen.scrollTo('return');
  await screen.tap('return');
  await says('Kept');
  await screen.tap('rules');
  await client.showNewestTab();
  assertPassed(await client.checkLocation('/help'));
});

When('{string} signs in on client {word}', async function (name, client) {
  await this.testContext.knownClient(client).command('sign in', name);
});

Then('client {word} is signed in as {string}', async function (client, name) {
  assert.equal(await textOf(this.testContext.knownClient(client).fetch('/session')), name);
});

Then('only the client stays signed in', async function () {
  const { server } = this.testContext;
  const client = this.testContext.client();
  for (const each of [client, server]) await textOf(each.fetch('/session', { method: 'POST', body: 'Ada' }));
  assert.equal(await textOf(client.fetch('/session')), 'Ada');
  assert.equal(await textOf(server.fetch('/session')), 'Nobody');
});

Then('the kiosk answers a command', async function () {
  assert.equal(await this.testContext.client().command('greet', 'Ada'), 'greet Ada');
});

When('book {word} is borrowed', async function (book) {
  const { names, server } = this.testContext;
  names.set('loan', book, names.unique('book', book));
  await (await server.api()).borrow(names.get('loan', book));
});

When('the library is restarted', function () {
  return this.testContext.server.restart();
});

Then('book {word} is on loan', async function (book) {
  const { names, server } = this.testContext;
  assert((await (await server.api()).loans()).includes(names.unique('book', book)));
});

Then('an {word} is thrown', function (name) {
  throw new mb[name](`The step threw an ${name}`);
});
