const { it } = require('node:test');
const { expect } = require('chai');
const { judgeAtRest } = require('../../src/screen/check-layout');
const { recordScreen } = require('../../src/screen/record/record');
const { parseDrawing } = require('../../src/specs/drawing/read-drawing');
const { looksAs } = require('../../src/specs/look/looks-as');
const { clientOpener, webDriverKind } = require('../helpers/clients');
const { servePage } = require('../helpers/servers');

const open = clientOpener();

const PAGE = `<style>body { font: 16px sans-serif }</style>
  <div data-testid="card" id="card" style="margin:20px;padding:16px;width:300px;background:#f3f4f6">
    <svg id="icon" width="16" height="16"><circle cx="8" cy="8" r="6"/></svg> <span id="words">Three orders</span>
  </div>
  <script>
    window.addEventListener('keydown', ({ key }) => ({
      m: () => { card.style.marginTop = '61px'; words.textContent = 'No parcels today' },
      i: () => icon.remove(),
      t: () => (words.style.color = '#dc2626'),
      b: () => (card.style.background = '#1d4ed8'),
    })[key]());
  </script>`;

it('compares looks through WebDriver', async () => {
  const client = await open(webDriverKind(), (await servePage(PAGE)).url);
  const { svg } = await recordScreen(client, { margin: 8, timeout: 20_000 });
  const specification = looksAs(parseDrawing(svg.toString(), 'Page.svg'));
  async function problemsAfter(key) {
    await client.press([key]);
    const { findings } = await judgeAtRest(client, specification, { tolerance: 0.5, timeout: 20_000 }, false);
    return findings.flatMap(({ problems }) => problems).join('\n');
  }

  expect(await problemsAfter('m')).to.equal('');
  expect(await problemsAfter('i')).to.match(/^a picture is gone/);
  expect(await problemsAfter('t')).to.equal('its text was #000000, and is #dc2626');
  expect(await problemsAfter('b')).to.equal('its background was #f3f4f6, and is #1d4ed8');
});
