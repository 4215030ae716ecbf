const { describe, it } = require('node:test');
const { expect } = require('chai');
const { chromiumClient, deployedServer } = require('../../../src');
const { errorOf } = require('../../helpers/expectations');
const { scenarioOpener } = require('../../helpers/scenarios');
const { html, serve } = require('../../helpers/servers');

const GO = '"go" is tapped';
const SAVED = '"note" has the text "Saved"';

/** The note shows while a request runs. The server never answers "/never", and answers "/soon" late. */
const noting = (text, script) =>
  `<button data-testid="go" onclick="note.hidden = false; ${script}">Go</button>
   <p id="note" data-testid="note" role="status" hidden>${text}</p>`;
const LEAVES = "fetch('/never'); setTimeout(() => note.remove(), 1200)";

describe('what leaves', () => {
  const open = scenarioOpener();

  async function on(page) {
    const { url } = await serve((request, response) => {
      if (request.url === '/soon') setTimeout(() => response.end(), 600);
      else if (request.url !== '/never') html(response, request.url === '/' ? page : '<p data-testid="next">Next</p>');
    });
    return { server: deployedServer({ url }) };
  }

  async function afterTap(page) {
    const { server } = await on(page);
    const scenario = open({ server, client: chromiumClient() }, { timeout: 1000, requestWait: 2000 });
    await scenario.perform(GO);
    return scenario;
  }

  async function failureOf(t, page, step) {
    const scenario = await afterTap(page);
    t.after(scenario.close);
    return (await errorOf(scenario.perform(step)))?.message;
  }

  it('a toast is read, though it leaves while a request runs', async (t) => {
    const scenario = await afterTap(noting('Saved', LEAVES));
    t.after(scenario.close);
    expect(await scenario.client().screen.text('note')).to.equal('Saved');
    await scenario.perform('"note" is not shown');
  });

  it('a state that an answer takes away does not pass', async (t) => {
    const page = noting('Saved', "fetch('/soon').then(() => { note.remove(); fetch('/never') })");
    expect(await failureOf(t, page, SAVED)).to.include('missing');
  });

  it('a notice that something is under way does not pass', async (t) => {
    expect(await failureOf(t, noting('Saving…', LEAVES), '"note" is shown')).to.include('missing');
  });

  it('a page that asks first is left, unless its dialog is dismissed', async (t) => {
    const { server } = await on(
      '<a data-testid="go" href="/next">Go</a><script>onbeforeunload = (event) => event.preventDefault()</script>',
    );
    const scenario = open({ server, client: chromiumClient() });
    t.after(scenario.close);
    await scenario.perform('the next dialog is dismissed', GO, '"go" is shown', GO, '"next" is shown');
    await scenario.close();
    expect(scenario.warnings).to.deep.equal([]);
  });
});
