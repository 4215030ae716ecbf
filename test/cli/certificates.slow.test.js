const { execFileSync } = require('node:child_process');
const { once } = require('node:events');
const { createServer } = require('node:https');
const { after, before, describe, it } = require('node:test');
const { expect } = require('chai');
const { rect, svg } = require('../helpers/drawings');
const { expectExit } = require('../helpers/expectations');
const { expectHeldBack, expectPromoted, gate, gateProject } = require('../helpers/gate');
const { configWith, featureWith, Project } = require('../helpers/project');
const { html, placed } = require('../helpers/servers');

const HINT = 'set NODE_EXTRA_CA_CERTS to the PEM file of its authority';
const keys = new Project();

function certify(name, ...more) {
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes', '-keyout', `${name}.key`];
  const args = ['req', '-x509', '-days', '2', '-subj', `/CN=${name}`, '-out', `${name}.pem`, ...key, ...more];
  execFileSync('openssl', args, { cwd: keys.folder, stdio: 'pipe' });
}

describe('a slot with a private certificate', { concurrency: 2 }, () => {
  const servers = [];
  const trusted = { NODE_EXTRA_CA_CERTS: keys.path('authority.pem') };
  let url, misnamedUrl;

  async function serveAs(name, address) {
    certify(name, '-CA', 'authority.pem', '-CAkey', 'authority.key', '-addext', `subjectAltName=${address}`);
    const server = createServer(
      { key: keys.read(`${name}.key`), cert: keys.read(`${name}.pem`) },
      (request, response) =>
        request.url === '/'
          ? html(response, placed('a', 10, 10, 50, 50))
          : response.end(request.url === '/version' ? 'v2' : 'ok'),
    );
    servers.push(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `https://127.0.0.1:${server.address().port}`;
  }

  before(async () => {
    certify('authority');
    url = await serveAs('slot', 'IP:127.0.0.1');
    misnamedUrl = await serveAs('misnamed', 'DNS:other.test');
  });
  after(() => servers.forEach((server) => server.close().closeAllConnections()));

  const withDrawing = () => new Project({ 'a.svg': svg(rect('a.outer', 0, 0, 99, 99)) });

  it('is promoted with NODE_EXTRA_CA_CERTS, through Node, Chromium and WebDriver', async () => {
    const project = gateProject({
      'multibound.config.js': configWith(
        `'gate-browser': { server: mb.deployedServer(), client: mb.chromiumClient() },
         'gate-webdriver': { server: mb.deployedServer(), client: mb.webDriverClient({ driver: mb.chromedriver() }) }`,
      ),
      'features/a.feature': featureWith({ both: 'Then the slot works\nAnd "a" is shown' }),
    });
    expectPromoted(project, await gate(project, url, [], trusted));
    expect(project.json('verdict.json').slot.counts.passed).to.equal(2);
  });

  it('is recorded and checked with it', async () => {
    const project = new Project();
    expectExit(await project.multibound(['record', '--url', url, '--out', 'a.svg'], trusted), 0, 'Recorded 1 artifact');
    expectExit(await project.multibound(['check', 'a.svg', '--url', url], trusted), 0, 'Passed: 2 rules');
  });

  it('is held back without it, and the error names the variable', async () => {
    const project = gateProject();
    const result = await gate(project, url, ['--ready-timeout', '400'], { NODE_EXTRA_CA_CERTS: undefined });
    expectHeldBack(project, result, 2, HINT);
  });

  it('is not opened in a browser when the variable names another authority', async () => {
    const other = { NODE_EXTRA_CA_CERTS: keys.path('misnamed.pem') };
    expectExit(await withDrawing().multibound(['check', 'a.svg', '--url', url], other), 2, HINT);
  });

  it('is not opened in a browser when the certificate is for another host', async () => {
    expectExit(await withDrawing().multibound(['check', 'a.svg', '--url', misnamedUrl], trusted), 2, 'ERR_CERT');
  });
});
