const { readFileSync, readdirSync, statSync } = require('node:fs');
const { join } = require('node:path');
const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { unzipSync } = require('fflate');
const { expectExit } = require('../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../helpers/project');
const { html, serve, servePage } = require('../helpers/servers');

const SOON = { MULTIBOUND_TIMEOUT: '1000' };
const browserAt = (url) =>
  configWith(`browser: { server: mb.deployedServer({ url: '${url}' }), client: mb.chromiumClient() }`);

/** The text of every file in the reports, and of every file in their traces, by name. */
function reportedTexts(project) {
  const folder = project.path('reports');
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return names.flatMap((name) => {
    const bytes = readFileSync(join(folder, name));
    const parts = name.endsWith('.zip') ? unzipSync(bytes) : { '': bytes };
    return Object.entries(parts).map(([part, content]) => [join(name, part), name + Buffer.from(content).toString()]);
  });
}

describe("a suite's own step that fails on a crashed page", () => {
  let project;
  before(async () => {
    const { url } = await servePage('<script>null.render()</script>');
    project = linkedProject({
      'multibound.config.js': browserAt(url),
      'features/a.feature': featureWith({
        Crash: 'Given the page "/" is open\nThen the total is right',
        Fine: 'Given the page "/" is open',
      }),
      'features/steps.js': `require('@cucumber/cucumber').Then('the total is right', () => require('chai').expect(1).to.equal(2));`,
    });
  });

  it("gets a screenshot, the page's errors and a trace, and a passing scenario gets none", async () => {
    expectExit(await project.multibound(['run', '--trace']), 1, 'expected 1 to equal 2', 'Uncaught error: TypeError');
    expect(readdirSync(project.path('reports/failures/browser'))).to.have.members(['crash.png', 'crash.zip']);
    expect(project.read('reports/report.html'))
      .to.include('data:image/png;base64,')
      .and.include('href="./failures/browser/crash.zip"');
    expect(project.read('reports/junit.xml')).to.include('Uncaught error: TypeError');
    const [, trace] = reportedTexts(project).find(([name]) => name.endsWith('.trace'));
    expect(trace, 'a group for each step').to.include('"method":"tracingGroup"');
  });

  it('gets the errors and the screenshot under plain Cucumber too', async () => {
    const { code, stdout } = await project.cucumber(['--format', 'summary']);
    expect(code).to.equal(1);
    expect(stdout).to.include('Uncaught error: TypeError').and.include('image/png');
  });
});

describe('secrets', () => {
  const PASSWORD = 'p&ss "w0rd"/Zq7';
  const PAGE = `<form method="post" action="/sign-in" onsubmit="console.error(JSON.stringify({ typed: pw.value }))">
    <input data-testid="secret-word" id="pw" name="pw" type="password"></form>`;

  const ECHO = '<input type="password" value="p&amp;ss &#34;w0rd&quot;&#x2F;Zq7">';

  function expectNowhere(secret, project, { output }) {
    const texts = [['the terminal', output], ...reportedTexts(project)];
    expect(texts.map(([name]) => name).join()).to.match(/\.zip.\S*trace\.network/);
    expect(texts.filter(([, text]) => text.includes(secret)).map(([name]) => name)).to.deep.equal([]);
  }

  it('a typed password is in no report, trace or terminal', async () => {
    const { url } = await serve((request, response) => html(response, request.method === 'POST' ? ECHO : PAGE));
    const typing = `When ${JSON.stringify(PASSWORD)} is typed into "secret word"`;
    const project = linkedProject({
      'multibound.config.js': browserAt(url),
      'features/a.feature': featureWith({
        Sent: `${typing}\nAnd the key "Enter" is pressed\nThen "welcome" is shown`,
        Compared: `${typing}\nThen "secret word" has the text "other-Zq7"`,
        'Never typed': 'When "missed-Zq7" is typed into "password"',
        Skipped: 'When "nothing" is tapped\nAnd "skipped-Zq7" is typed into "password"',
      }),
    });
    const result = await project.multibound(['run', '--trace'], SOON);
    expectExit(result, 1, '"[hidden]" is typed into');
    expectNowhere('Zq7', project, result);
  });

  it("the gate's headers are in no trace", async () => {
    const { url } = await serve((request, response) => html(response, `<p hidden>${request.headers['x-slot']}</p>`));
    const project = linkedProject({
      'multibound.config.js': configWith('gate: { server: mb.deployedServer({}), client: mb.chromiumClient() }'),
      'features/a.feature': featureWith({ Missing: 'Then "welcome" is shown' }),
    });
    const result = await project.multibound(['gate', '--url', url, '--header', 'x-slot: green-Zq7', '--trace'], SOON);
    expectExit(result, 1);
    expectNowhere('Zq7', project, result);
  });
});

it('init finds the attribute that a page names its elements with', async () => {
  const { url } = await servePage('<button data-cy="buyNow">Buy</button><p data-cy="price">9</p>');
  const project = linkedProject({});
  expectExit(await project.multibound(['init', '--url', url]), 0);
  expect(project.read('multibound.config.js')).to.include("testIdAttribute: 'data-cy'");
  project.write({ 'features/more.feature': featureWith({ Named: 'Then "buy now" has the text "Buy"' }) });
  expectExit(await project.multibound(['run']), 0);
});
