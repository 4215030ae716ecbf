const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { conformsTo } = require('../../src');
const { judgeAtRest } = require('../../src/screen/check-layout');
const { tapArtifact } = require('../../src/screen/actions');
const { describeFinding } = require('../../src/specs/judging/describe');
const { isNotShown } = require('../../src/specs/judging/relations');
const { isBroken } = require('../../src/specs/judging/specification');
const { clientOpener } = require('../helpers/clients');
const { drawingOf } = require('../helpers/drawings');
const { errorOf, until } = require('../helpers/expectations');
const { html, serve } = require('../helpers/servers');
const { GEOMETRY, REMNANTS, REST, TAPS, VISIBILITY } = require('./cases');

const LONG_TIMEOUT = 20_000;
const COUNT_TAPS = `<script>onmessage = ({ data }) => (window.tapped = data); (window.multiboundProbe ??= {}).command = () => window.tapped</script>`;

function pageServer(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname === '/never') return;
  const headers = searchParams.has('csp')
    ? { 'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'" }
    : {};
  html(response, `<body style="margin:0">${searchParams.get('body')}`, headers, pathname === '/page' ? 200 : 404);
}

/** The same pages for every driver. `refused` matches the cases that an engine cannot measure, and `choose` takes some of each table. */
function measuringSuite(kind, { refused, choose = (table) => table } = {}) {
  const open = clientOpener();
  let client, origins;

  before(async () => {
    const { url, port } = await serve(pageServer);
    origins = { same: url, other: `http://localhost:${port}` };
    client = await open(kind, url);
  });

  const show = ({ page, csp }, wrong, more = '') =>
    client.visit(`/page?${csp ? 'csp&' : ''}body=${encodeURIComponent(page(wrong, origins) + more)}`);

  async function failuresOf(
    {
      at = [
        [100, 100],
        [200, 100],
        [200, 150],
      ],
    },
    timeout,
  ) {
    const drawing = drawingOf(
      ['inner', 'outer'].map((name) => `<polygon id=".${name}" points="${at.join(' ')}"/>`).join(''),
      'viewBox="0 0 800 600"',
    );
    const { findings } = await judgeAtRest(client, conformsTo(drawing, drawing.rules, { artifact: 'it' }), {
      tolerance: 0.1,
      timeout,
    });
    return findings.filter(isBroken).map(describeFinding).join('\n');
  }

  for (const [group, cases] of Object.entries({ geometry: GEOMETRY, visibility: VISIBILITY, rest: REST })) {
    describe(group, () => {
      for (const [name, each] of Object.entries(choose(cases))) {
        it(name, async () => {
          await show(each, false);
          if (refused?.test(name))
            return void expect((await errorOf(failuresOf(each, 0))).message).to.include('cannot be measured');
          expect(await failuresOf(each, LONG_TIMEOUT)).to.equal('');
          await show(each, true);
          const first = await failuresOf(each, each.waits ?? 0).catch(({ message }) => message);
          expect(first, 'the wrong placement').not.to.equal('');
          // On a busy machine the motion may outlast the wait, which fails too, but in other words.
          if (!each.says.test(first))
            await until(async () => each.says.test(await failuresOf(each, 0))).catch(() =>
              expect(first).to.match(each.says),
            );
        });
      }
    });
  }

  describe('not shown', () => {
    const problems = async () => isNotShown('it').judge((await client.measure(['it'])).layout)[0].problems;
    for (const [name, each] of Object.entries(choose(REMNANTS))) {
      it(name, async () => {
        await show(each, false);
        expect(await problems()).to.deep.equal([]);
        await show(each, true);
        expect((await problems()).join()).to.match(each.says);
      });
    }
  });

  it('waits for a debounced resize handler', async () => {
    const late =
      "onresize = () => setTimeout(() => setInterval(() => document.querySelector('p')?.remove(), 200), 200)";
    await show({ page: () => `<p data-testid="it">x</p><script>${late}</script>` });
    await client.resize({ width: 700, height: 600 });
    const { layout } = await client.measure(['it']).finally(() => client.resize({ width: 800, height: 600 }));
    expect(layout.candidates('it')).to.deep.equal([]);
  });

  // A page for each, since the first animation that is waited for ends the search.
  describe('leaves the page as it was when it looks ahead', () => {
    const animated = (name, content = '', style = '') =>
      `<div style="${style};animation:${name} 1s 999s both">${content}</div>`;
    const child = '<p style="animation:glow 999s">x</p>';
    const cases = {
      'past the scroll position': `<div>${animated('fold', '', 'height:3000px')}</div>`,
      'near an animated display': `<div style="height:3000px">${animated('go', child)}</div>`,
      'near a size container': `<div style="height:3000px">${animated('narrow', child, 'width:500px;container-type:inline-size')}</div>`,
      'in a transition': `<div style="height:3000px"><p style="width:9px;transition:width 1s 999s"></p></div>
        <script>const p = document.querySelector('p'); p.offsetWidth; p.style.width = '99px'</script>`,
    };
    for (const [name, content] of Object.entries(cases)) {
      it(name, async () => {
        await show({
          page: () => `<style>
            @keyframes fold { to { height: 0 } } @keyframes go { to { display: none } } @keyframes glow { to { color: red } }
            @keyframes narrow { to { width: 9px } } @container (max-width: 99px) { p { display: none } }
          </style><b data-testid="it" style="position:fixed">x</b>${content}
          <script>scrollTo(0, 900); const before = document.getAnimations(), finished = new Set();
          before.forEach((each) => each.finished.then(() => finished.add(each)));
          multiboundProbe = { command: () => [scrollY, before.filter((each) => each.playState !== 'running' || finished.has(each)).length] }</script>`,
        });
        await client.measure(['it']);
        expect(await client.command('state')).to.deep.equal([900, 0]);
      });
    }
  });

  describe('taps', () => {
    for (const [name, each] of Object.entries(choose(TAPS))) {
      it(name, async () => {
        await show(each, false, COUNT_TAPS);
        await tapArtifact(client, 'it', LONG_TIMEOUT);
        await until(() => client.command('tapped'));
        await show(each, true, COUNT_TAPS);
        expect((await errorOf(tapArtifact(client, 'it', 0))).message).to.match(each.says);
        expect(await client.command('tapped')).to.equal(undefined);
      });
    }
  });

  it('finds names with quotes, brackets, backslashes and accents', async () => {
    const names = ['say "hi"', "it's [1]", 'back\\slash', 'café', '</script>`${x}'];
    const escaped = (name) => name.normalize('NFD').replaceAll('"', '&quot;').replaceAll(' ', '_');
    await show({ page: () => names.map((name) => `<p data-testid="${escaped(name)}">text</p>`).join('') });
    const { layout } = await client.measure(names);
    expect(names.map((name) => layout.candidates(name).map(({ state }) => state))).to.deep.equal(
      names.map(() => ['seen']),
    );
  });

  it('finds artifacts by selector and by role', async () => {
    await show({
      page: () => '<nav class="top">x</nav><button aria-label="Buy now">+</button><button>Cancel</button>',
    });
    const { layout } = await client.measure(['menu', 'buy'], {
      Menu: 'nav.top',
      buy: { role: 'button', name: 'buy now' },
    });
    expect(['menu', 'buy'].map((name) => layout.candidates(name).map(({ description }) => description))).to.deep.equal([
      ['nav.top'],
      ['button'],
    ]);
    expect((await errorOf(client.measure(['a'], { a: 'p[' }))).message).to.include('not valid CSS');
  });

  it('scrolls an artifact into view', async () => {
    await show({
      page: () => '<p data-testid="it" style="opacity:0">near</p><p data-testid="it" style="margin:2000px 0">far</p>',
    });
    await client.scrollTo('it');
    expect((await client.measure(['it'])).layout.candidates('it')[1].shape.origin.y).to.be.within(0, 600);
  });

  it("refuses a probe's nonsense", async () => {
    const probing = (snapshot) =>
      show({ page: () => `<script>multiboundProbe = { snapshot: () => ${snapshot} }</script>` });
    await probing('({ viewport: { width: 9, height: 9 }, shapes: { it: { x: NaN, y: 0, width: 1, height: 1 } } })');
    expect((await errorOf(client.measure(['it']))).message).to.equal(
      'window.multiboundProbe.snapshot(): shapes["it"].x must be a finite number, but is NaN',
    );
    await probing('{ throw new Error("no scene") }');
    expect((await errorOf(client.measure(['it']))).message).to.include('snapshot() threw: Error: no scene');
  });

  it('refuses an HTTP error page', async () => {
    expect((await errorOf(client.visit('/missing'))).message).to.include('HTTP 404');
  });
}

module.exports = { measuringSuite };
