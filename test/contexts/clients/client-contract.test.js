const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../../src');
const { tapArtifact } = require('../../../src/screen/actions');
const { clientOpener, webDriverKind } = require('../../helpers/clients');
const { COUNTER_PAGE, counterProbe } = require('../../helpers/counter');
const { errorOf, until } = require('../../helpers/expectations');
const { servePage } = require('../../helpers/servers');

const KINDS = {
  'in-memory': mb.inMemoryClient((_, viewport) => counterProbe(viewport)),
  'HTTP probe': mb.httpProbeClient({ command: [process.execPath, require.resolve('../../helpers/counter')] }),
  Chromium: mb.chromiumClient(),
  WebDriver: webDriverKind(),
};

for (const [name, kind] of Object.entries(KINDS)) {
  describe(`the ${name} client kind`, () => {
    const open = clientOpener();
    let url, client;
    before(async () => {
      ({ url } = await servePage(COUNTER_PAGE));
      client = await open(kind, url);
    });

    it('measures by the words of a name, at the viewport that it was opened with', async () => {
      const { layout } = await client.measure(['Add One', 'nothing']);
      expect(layout.viewport).to.deep.equal({ width: 800, height: 600 });
      expect(layout.candidates('Add One').map(({ shape }) => shape.origin)).to.deep.equal([{ x: 400, y: 60 }]);
      expect(layout.candidates('nothing')).to.deep.equal([]);
      expect(layout.names).to.have.length(1);
    });

    it('sets the viewport exactly', async () => {
      for (const viewport of [
        { width: 390, height: 844 },
        { width: 1024, height: 401 },
      ]) {
        await client.resize(viewport);
        const { layout } = await client.measure(['add one']);
        expect([layout.viewport, layout.candidates('add one')[0].shape.origin.x]).to.deep.equal([
          viewport,
          viewport.width / 2,
        ]);
      }
    });

    it('taps, and shares nothing with another client', async () => {
      await tapArtifact(client, 'add one', 20_000);
      await until(async () => (await client.command('taps')) === 1);
      expect(await (await open(kind, url)).command('taps')).to.equal(0);
    });

    it('refuses to tap what is not there', async () => {
      expect((await errorOf(tapArtifact(client, 'add two', 0))).message).to.match(
        /^"add two" cannot be tapped: it is missing .* "add.one"/,
      );
    });

    it("carries a command's input, result and error", async () => {
      const input = { text: '"</script>\u2028é', list: [1, null] };
      expect(await client.command('echo', input)).to.deep.equal(input);
      expect((await errorOf(client.command('fail'))).message).to.equal('as asked');
    });
  });
}
