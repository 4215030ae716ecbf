const assert = require('node:assert');
const { Then, When } = require('@cucumber/cucumber');
const { conformsTo } = require('multibound');

// A suite that has these four sentences keeps its own meaning of them, whatever steps Multibound ships.
When('{string} is typed into {string}', function (text, field) {
  return this.testContext.client().command('type', { field, text });
});

When(/^the key "(.*)" is pressed$/, function (key) {
  return this.testContext.client().command('press', key);
});

Then('{string} has the text {string}', function (artifact, text) {
  const { testContext } = this;
  return testContext.eventually(async () => assert.equal(await testContext.client().command('text', artifact), text));
});

Then('the page is at {string}', async function (path) {
  assert.equal(await this.testContext.client().command('path'), path);
});

When('guest {word} signs', async function (guest) {
  const api = await this.testContext.server.api();
  await api.sign(this.testContext.names.unique('guest', guest));
});

When('the guest book is restarted', function () {
  return this.testContext.server.restart();
});

Then('guest {word} is in the book', async function (guest) {
  const api = await this.testContext.server.api();
  assert((await api.guests()).includes(this.testContext.names.unique('guest', guest)));
});

Then('the name field is where {string} has it', async function (file) {
  const drawing = this.testContext.drawing(file);
  const specification = conformsTo(drawing, drawing.select('name'), { artifact: 'name' });
  const { passed, message } = await this.testContext.client().screen.check(specification);
  assert(passed, message);
});
