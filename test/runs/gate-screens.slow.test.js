const { it } = require('node:test');
const { expect } = require('chai');
const { expectHeldBack, expectPromoted, gate, gateProject, slot } = require('../helpers/gate');
const { configWith, featureWith } = require('../helpers/project');
const { html } = require('../helpers/servers');

const inBrowser = (steps, server = '') =>
  gateProject({
    'multibound.config.js': configWith(
      `'gate-browser': { server: mb.deployedServer(${server}), client: mb.chromiumClient() }`,
      'timeout: 500',
    ),
    'features/a.feature': featureWith({ only: steps }),
  });

const showing = (page) =>
  slot((_, path, response) => {
    if (path === '/version') return undefined;
    html(response, path === '/' ? page : '<h1 data-testid="sorry">Sorry</h1>', {}, path === '/buy' ? 500 : 200);
    return 'answered';
  });

const FORM = '<form method="post" action="/buy"><button data-testid="go">Go</button></form>';

it('does not promote a slot whose form leads to an error page', async () => {
  const project = inBrowser('When "go" is tapped\nThen "error" is not shown');
  expectHeldBack(project, await gate(project, (await showing(FORM)).url), 1, 'ended on an error page');
});

it('promotes a test of a designed error page, and warns of the 500', async () => {
  const project = inBrowser('When "go" is tapped\nThen "sorry" is shown');
  expectPromoted(project, await gate(project, (await showing(FORM)).url));
  expect(project.json('verdict.json').slot.warnings.join()).to.include('HTTP 500');
  for (const report of ['report.html', 'junit.xml', 'summary.md', 'results.json'])
    expect(project.read(`reports/gate/${report}`), report).to.include('HTTP 500');
});

it('does not promote a slot whose page asks the live side', async () => {
  const live = await showing('<p data-testid="go">Live</p>');
  const flags = ['--live-url', live.url];
  const asking = await showing(`${FORM}<script>fetch('${live.url}/api/cart', { mode: 'no-cors' })</script>`);
  const project = inBrowser('Then "go" is shown');
  expectHeldBack(project, await gate(project, asking.url, flags), 2, `request to the live side: ${live.url}/api/cart`);

  const decorated = await showing(`${FORM}<img src="${live.url}/logo.png">`);
  expectPromoted(project, await gate(project, decorated.url, flags));
  expect(project.json('verdict.json').slot.warnings.join()).to.include('/logo.png');
});

it('does not record an error page as a new drawing', async () => {
  const { url } = await showing(FORM);
  const project = inBrowser('When "go" is tapped\nThen shapes are arranged as in "Thanks.svg"', `{ url: '${url}' }`);
  const { code, output } = await project.multibound(['run', '--target', 'gate-browser', '--update']);
  expect([code, project.has('specs-svg/Thanks.svg')], output).to.deep.equal([1, false]);
  expect(output).to.include('Nothing was recorded, because this is an error page');
});
