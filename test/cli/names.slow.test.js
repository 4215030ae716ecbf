const { describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { linkedProject } = require('../helpers/project');
const { html, serve } = require('../helpers/servers');

const issue = (number) =>
  `<li><a href="/issues/${number}">Fault ${'abcdef'[number]}</a> by <a href="/ada">ada</a> <time>today</time>`;

/** Each of `state` can change between runs. */
async function shop(steps, state = {}) {
  const page = ({
    count = 1,
    side = 'left',
    label = 'Sign up',
    logo = 'logo',
  }) => `<!doctype html><body style="margin:0">
    <header style="height:40px"><b data-testid="${logo}">Shop</b> <a href="#" style="display:inline-block;width:99px">Issues ${count}</a>
      <button style="width:99px">${label}</button> <a href="#">&lt;Help&gt;?</a></header>
    <aside style="float:${side};width:200px;height:300px">Side</aside>
    <main style="overflow:hidden;height:300px"><ul>${Array.from({ length: count }, (_, index) => issue(index + 1)).join('')}</ul></main>`;
  const { url } = await serve((_, response) => html(response, page(state)));
  const project = linkedProject({
    'multibound.config.js': `const m = require('multibound');
      module.exports = { timeout: 500, targets: { browser: { server: m.deployedServer({ url: '${url}' }), client: m.chromiumClient() } } };`,
    'cucumber.js': `module.exports = require('multibound/cucumber').profiles();`,
    'features/page.feature': `Feature: Page\nScenario: Page\n${steps}`,
  });
  const record = () => project.multibound(['record', '--url', url, '--out', 'specs-svg/Page.svg']);
  return { project, url, record };
}

const namesIn = (project) =>
  [...project.read('specs-svg/Page.svg').matchAll(/id="([^"]+)\.outer"/g)].map(([, name]) => name);

describe('names', () => {
  it('are listed and drawn by the command and by the step', async () => {
    const { project, url } = await shop('Then the names are listed');
    expectExit(
      await project.multibound(['names', '--url', url]),
      0,
      '"logo"',
      '"Issues 1 link"',
      '"<Help>? link"',
      '"banner element"',
    );
    expect(project.read('reports/names.svg')).to.include('&lt;Help&gt;? link').and.include('<image');
    expectExit(await project.multibound(['run']), 0, '"Sign up button"', /Drawn in .*\.svg/);
  });

  it('are recorded with the test ids and without data, so that only a fault fails', async () => {
    const state = {};
    const { project, record } = await shop('Then shapes are arranged as in "Page.svg"', state);
    expectExit(await record(), 0);
    expect(namesIn(project)).to.have.members([
      ...['logo', 'issues-link', 'sign-up-button', 'help-link'],
      ...['banner-element', 'complementary-element', 'main-element'],
    ]);
    state.count = 4;
    expectExit(await project.multibound(['run']), 0);
    state.side = 'right';
    expectExit(await project.multibound(['run']), 1, 'complementary');
  });

  it('are followed by --update when an artifact was only renamed', async () => {
    const state = {};
    const { project, record } = await shop('Then shapes are arranged as in "Page.svg"', state);
    await record();
    Object.assign(state, { label: 'Register', logo: 'brand' });
    expectExit(
      await project.multibound(['run', '--update']),
      0,
      /sign-up-button\.outer .*renamed to register-button\.outer/,
    );
    expect(namesIn(project)).to.include('brand').and.not.include('logo');
    state.logo = '';
    expectExit(await project.multibound(['run', '--update']), 1, 'delete its boxes from the drawing');
  });

  it('are left out of each drawing step by "except for"', async () => {
    const state = {};
    const steps = `Then shapes are arranged as in "Page.svg" except for "* button"
      And shapes conform to every rule in "Page.svg" except for "logo" and "* button"
      And shapes conform to specifications (in file "Page.svg") except for "sign up *":
        | Layout Artifact | Rule |\n| logo | logo |\n| sign up button | sign up button |
      Scenario: A mistake\nThen shapes are arranged as in "Page.svg" except for "lgo"`;
    const { project, record } = await shop(steps, state);
    await record();
    state.label = 'Register';
    expectExit(
      await project.multibound(['run']),
      2,
      /passed +browser: Page/,
      /has no artifact "lgo".*Nearest names: "logo"/,
    );
  });

  it('come with a warning when much of the page has none', async () => {
    const { url } = await serve((_, response) => html(response, `<h1>Hi</h1>${'<p>Some words</p>'.repeat(9)}`));
    const result = await linkedProject({}).multibound(['record', '--url', url, '--out', 'Page.svg']);
    expectExit(result, 0, 'Much of the page is left undrawn: 9 of its 10');
  });
});
