const { createHash } = require('node:crypto');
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

function acceptWebSocket({ headers }, socket) {
  const key = `${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`;
  const accept = createHash('sha1').update(key).digest('base64');
  socket.on('error', () => undefined).resume();
  socket.write(
    `HTTP/1.1 101 OK\r\nupgrade: websocket\r\nconnection: upgrade\r\nsec-websocket-accept: ${accept}\r\n\r\n`,
  );
}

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
    const { url } = await servePage('<p>one\u2028two\u2029three</p><script>null.render()</script>');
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

  it('a typed password is in no trace, however the page sends it', async () => {
    const page = `<input data-testid="password" id="pw" type="password"><script>
      const socket = new WebSocket('ws://' + location.host);
      const post = (body, headers) => fetch('/', { method: 'POST', body, headers });
      const bytes = (text) => [...text].map((each) => each.charCodeAt(0));
      pw.oninput = async () => {
        if (pw.value.length < 9) return;
        if (!socket.readyState) await new Promise((opened) => (socket.onopen = opened));
        for (let length = 2; length < 9; length++) {
          const typed = pw.value.slice(0, length);
          socket.send(JSON.stringify({ typed }));
          await Promise.all([post(JSON.stringify({ typed })), post(typed), fetch('/?pw=' + typed), fetch('/' + typed)]);
        }
        socket.send(new Uint8Array(bytes(pw.value)));
        await post(new Uint8Array(bytes(pw.value)), { authorization: 'Basic ' + btoa('ada:' + pw.value) });
        await post(new Uint16Array(bytes(pw.value)));
        document.body.insertAdjacentHTML('beforeend', '<p data-testid="sent">Sent</p>');
      };</script>`;
    const { url, server } = await serve((_, response) => html(response, page));
    server.on('upgrade', acceptWebSocket);
    const project = linkedProject({
      'multibound.config.js': browserAt(url),
      'features/a.feature': featureWith({
        Sent: 'When "Q~wertyé7" is typed into "password"\nThen "sent" is shown\nAnd it fails',
      }),
      'features/steps.js': `require('@cucumber/cucumber').Then('it fails', () => require('chai').expect(1).to.equal(2));`,
    });
    const result = await project.multibound(['run', '--trace']);
    expectExit(result, 1, 'expected 1 to equal 2');
    for (const form of ['Q~', 'Q\0~', btoa('ada:Q~wertyé7'), btoa('Q~wertyé7')]) {
      const inTrace = reportedTexts(project).filter(
        ([name, text]) => /\.zip.(?!.*jpeg)/.test(name) && text.includes(form),
      );
      expect(
        inTrace.map(([name]) => name),
        form,
      ).to.deep.equal([]);
    }
    const trace = unzipSync(readFileSync(project.path('reports/failures/browser/sent.zip')));
    expect(Buffer.from(trace['trace.trace']).toString(), 'single keys').not.to.match(/\\?"(Q|~|é)\\?"/);
    const bodies = Buffer.from(trace['trace.network'])
      .toString()
      .match(/resources\/[^"]+/g);
    expect(Object.keys(trace), 'the bodies can still be found').to.include.members(bodies);
    expect(bodies.join()).not.to.include(createHash('sha1').update('Q~').digest('hex'));
  });

  it("a password in an outline's title is in no file's name", async () => {
    const { url } = await servePage('<input data-testid="password" type="password">');
    const project = linkedProject({
      'multibound.config.js': browserAt(url),
      'features/a.feature': `Feature: Test
        Scenario Outline: Early with <word>
          Then "welcome" is shown
          When "<word>" is typed into "password"
          Examples:
            | word  |
            | a-zq7 |
        Scenario Outline: Late with <word>
          When "<word>" is typed into "password"
          Then "welcome" is shown
          Examples:
            | word  |
            | b-zq7 |`,
    });
    const result = await project.multibound(['run'], SOON);
    expectExit(result, 1, 'early-with-hidden.svg', 'late-with-hidden.svg');
    expect(readdirSync(project.path('reports/failures/browser')).join() + result.output).not.to.include('zq7');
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
