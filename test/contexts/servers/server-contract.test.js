const { after, describe, it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../../src');
const { Resources } = require('../../../src/support/resources');
const { isUnder, urlAt } = require('../../../src/support/network/urls');
const { errorOf, until } = require('../../helpers/expectations');
const { connect, handler, notebook } = require('../../helpers/notebook');
const { newFolder } = require('../../helpers/project');
const { serve } = require('../../helpers/servers');

const worker = new Resources();
after(() => worker.close());
const start = (kind) => kind.start({ worker, patience: 20_000 });
const node = (code) => [process.execPath, '-e', code];

const KINDS = {
  direct: async () => mb.directServer(() => notebook(newFolder())),
  'in-process': async () => mb.inProcessServer({ handler, connect }),
  'child process': async () =>
    mb.childProcessServer({ command: [process.execPath, require.resolve('../../helpers/notebook')], connect }),
  deployed: async () => mb.deployedServer({ url: (await serve(handler({ dataDir: newFolder() }))).url, connect }),
};

for (const [name, make] of Object.entries(KINDS)) {
  describe(`the ${name} server kind`, () => {
    it('gives every connection the same data', async () => {
      const server = await start(await make());
      const text = 'é😀'.repeat(30_000);
      await server.connect().write(text);
      expect(await server.connect().read()).to.equal(text);
      await server.close();
    });

    it('does just what its capabilities say', async () => {
      const kind = await make();
      const server = await start(kind);
      expect([!!server.http, !!server.restart]).to.deep.equal(
        ['http', 'server-control'].map((each) => kind.capabilities.includes(each)),
      );
      await server.connect().write('kept');
      await server.restart?.();
      expect(await server.connect().read()).to.equal('kept');
      if (server.http) expect(await (await server.http.fetch('/moved')).text()).to.equal('kept');
      if (server.http) expect((await server.http.fetch('/nothing')).status).to.equal(404);
      await server.close();
    });
  });
}

describe('a child server that goes wrong shows the end of its output', () => {
  const failure = async (options) => (await errorOf(start(mb.childProcessServer(options)))).message;

  it('when it exits', async () => {
    expect(await failure({ command: node('console.error("no" + " database"); process.exit(3)') })).to.match(
      /exited with code 3. Its output ends:\n {2}no database$/,
    );
  });

  it('when it is never ready', async () => {
    expect(await failure({ command: node('setInterval(() => {}, 1000)'), readyTimeout: 300 })).to.match(
      /was not ready at http:.* within 300 ms/,
    );
  });

  it('when there is no such program', async () => {
    expect(await failure({ command: ['no-such-program'] })).to.include('could not be started');
  });

  it('when it dies in mid-scenario', async () => {
    const server = await start(await KINDS['child process']());
    await errorOf(server.http.fetch('/die'));
    await until(async () =>
      /exited with code 9[^]*out of paper/.test((await errorOf(server.connect().read())).message),
    );
    expect((await errorOf(server.close())).name).to.equal('EnvironmentError');
  });
});

it("sends a slot's headers to its own origin only, also across redirects", async () => {
  const other = await serve((request, response) => response.end(request.headers['x-key'] ?? 'none'));
  const slot = await serve((request, response) =>
    request.url === '/echo'
      ? response.end(request.headers['x-key'])
      : response.writeHead(302, { location: request.url === '/away' ? other.url : '/echo' }).end(),
  );
  const { http } = await start(mb.deployedServer({ url: slot.url, headers: { 'x-key': 'sesame' } }));
  const answers = await Promise.all(['/near', '/away', other.url].map(async (path) => (await http.fetch(path)).text()));
  expect(answers).to.deep.equal(['sesame', 'none', 'none']);
});

it("takes a URL for the slot's only with the slot's origin, path and query", () => {
  const urls = ['//a/green/x?n=1&slot=g', '//b/green?slot=g', '//a/greener?slot=g', '//a/green', '//a/green?slot=b'];
  expect(urls.filter((url) => isUnder('http://a/green?slot=g', `http:${url}`))).to.deep.equal([urls[0]]);
});

it("keeps a path under the slot's own, with the slot's query", () => {
  const paths = [
    ['/green/', '/cart'],
    ['/green', '/'],
    ['/app', '/app/cart?x'],
    ['/shop.html', '/shop.html'],
    ['/a/b?q', ''],
    ['/green', 'cart'],
    ['/?slot=green&n=1', '/cart?n=2#top'],
  ];
  expect(paths.map(([base, path]) => urlAt(`http://slot${base}`, path).slice(11))).to.deep.equal([
    '/green/cart',
    '/green/',
    '/app/cart?x',
    '/shop.html',
    '/a/b?q',
    '/green/cart',
    '/cart?n=2&slot=green#top',
  ]);
});
