const { before, it } = require('node:test');
const { expect } = require('chai');
const { deployedServer } = require('../../src');
const { errorOf } = require('../helpers/expectations');
const { scenarioOpener } = require('../helpers/scenarios');
const { html, serve } = require('../helpers/servers');

const form = (action) => `<form method="post" action="${action}"><button data-testid="go">Go</button></form>`;
const THROWS = '<script>throw new Error("no config")</script>';
const GONE = '"error" is not shown';
const TAP = '"go" is tapped';

/** What a scenario whose steps all passed makes of the page that it ends on. */
function endingSuite(client) {
  const open = scenarioOpener();
  let url, closedUrl, startPage;
  before(async () => {
    ({ url } = await serve((request, response) => {
      const status = Number(request.url.slice(1));
      if (request.url === '/') html(response, startPage);
      else html(response, '<h1 data-testid="sorry">Sorry</h1>', {}, status || 404);
    }));
    const closed = await serve(() => undefined);
    closedUrl = closed.url;
    closed.close();
  });

  async function ending(page, ...steps) {
    startPage = page;
    const scenario = open({ server: deployedServer({ url }), client });
    try {
      await scenario.perform(steps);
      await scenario.finish();
      return scenario.warnings.join('\n');
    } finally {
      await scenario.close();
    }
  }
  const failureOf = async (...args) => {
    const error = await errorOf(ending(...args));
    expect(error.name).to.equal('AppError');
    return error.message;
  };

  it('fails on a 500 that no step found anything on', async () => {
    const steps = [TAP, 'the page is at "/500"', GONE, 'the layout is sound'];
    expect(await failureOf(form('/500'), ...steps)).to.include('ended on an error page: /500 answered HTTP 500');
  });

  it('fails when the last tap leads to a 404', async () => {
    expect(await failureOf(form('/404'), TAP)).to.include('HTTP 404');
  });

  it('passes a test of a designed error page, with a warning', async () => {
    expect(await ending(form('/500'), TAP, '"sorry" is shown', GONE)).to.match(/POST \S+\/500: HTTP 500/);
  });

  it('passes on a form that the app has turned down', async () => {
    expect(await ending(form('/422'), TAP, GONE)).to.equal('');
  });

  it("fails on the browser's own error page", async () => {
    expect(await failureOf(form(closedUrl), TAP, GONE)).to.include("the browser's own error page");
  });

  it('fails on a blank page whose script threw or is missing', async () => {
    expect(await failureOf(`<div id="root"></div>${THROWS}`, GONE)).to.match(/a blank page.*no config/);
    expect(await failureOf(`<canvas></canvas>${THROWS}`, GONE)).to.include('a blank page');
    expect(await failureOf('<script src="/app.js"></script>', GONE)).to.match(/a blank page.*app.js: HTTP 404/);
  });

  it('fails when a crash takes away what a step had found', async () => {
    const page = '<button data-testid="go" onclick="this.remove(); crash()">Go</button>';
    expect(await failureOf(page, TAP, GONE)).to.match(/a blank page.*crash is not defined/);
  });

  it('only warns of an uncaught error on a page that shows something', async () => {
    expect(await ending(`<p>Welcome</p>${THROWS}`, GONE)).to.match(/^Test: Uncaught error: .*no config/);
    expect(await ending('', GONE)).to.equal('');
  });
}

module.exports = { endingSuite };
