const { describe, it } = require('node:test');
const { expect } = require('chai');
const { chromiumClient } = require('../../src');
const { judgeAtRest } = require('../../src/screen/check-layout');
const { withDetectedTestIds } = require('../../src/screen/detected-test-ids');
const { clientOver } = require('../../src/screen/probe/probe-client');
const { recordScreen } = require('../../src/screen/record/record');
const { chooseNames } = require('../../src/screen/record/choose-names');
const { arrangedAs } = require('../../src/specs/arrangement/arranged');
const { parseDrawing } = require('../../src/specs/drawing/read-drawing');
const { describeFinding } = require('../../src/specs/judging/describe');
const { isBroken } = require('../../src/specs/judging/specification');
const { clientOpener } = require('../helpers/clients');
const { placed, servePage } = require('../helpers/servers');

const open = clientOpener();
const kind = chromiumClient();
let opened;

async function show(body) {
  opened ??= servePage('').then(async (page) => ({ page, client: await open(kind, page.url) }));
  const { page, client } = await opened;
  page.body = body;
  await client.visit('/');
  return client;
}

const record = async (body) => recordScreen(await show(body), { margin: 8, timeout: 0 });

/** The element that each name finds. */
async function found(client, ...names) {
  const { layout } = await client.measure(names);
  return names.map((name) =>
    layout
      .candidates(name)
      .map(({ description }) => description)
      .join(),
  );
}

const failuresOf = async (recording, body) => failuresOn(await show(body), recording);

async function failuresOn(client, { svg }) {
  const specification = arrangedAs(parseDrawing(svg.toString(), 'page.svg'));
  const { findings } = await judgeAtRest(client, specification, { tolerance: 0.5, timeout: 0 });
  return findings.filter(isBroken).map(describeFinding);
}

describe('invented names', () => {
  const PAGE = `<main><h1>Welcome back</h1><section id="offers"><h2>Ten percent off</h2></section>
    <a href="/en/pricing.html">What it costs</a> <a href="/p/4711">A red shoe</a>
    <input type="password" name="secret"> <button id="r:12">Sign in</button>
    <a id="top_1" href="#">More</a> <a id="top_2" href="#">More</a></main>`;

  it('go by what outlasts the wording, where there is such a thing', async () => {
    expect(await (await show(PAGE)).inventNames()).to.have.members([
      ...['main', 'main heading', 'offers region', 'offers heading', 'pricing link', 'secret textbox'],
      ...['sign in button', 'more link'],
    ]);
  });

  it('of the first release are still found', async () => {
    const client = await show(`${PAGE}<button id="a">Save!</button><button id="b">Save?</button>`);
    const names = ['welcome-back-heading', 'what-it-costs-link', 'top-2-link', 'save-button'];
    expect(await found(client, ...names)).to.deep.equal(['h1', 'a', 'a#top_2', 'button#a']);
  });

  it('give way to a real name, in a frame too', async () => {
    const client = await show(`<button>Save</button><button>Send</button><button>Stop</button>
      <p id="real" data-testid="save-button">x</p><iframe srcdoc="<p id=framed data-testid=send-button>x"></iframe>`);
    expect(await found(client, 'save button', 'send button', 'stop button')).to.deep.equal([
      'p#real',
      'p#framed',
      'button',
    ]);
  });

  it('do not take a role for a test id that has gone', async () => {
    expect(await found(await show('<header data-testid="top">Shop</header>'), 'banner')).to.deep.equal(['']);
  });

  it('do not keep another test id attribute from being detected', async () => {
    const page = await servePage('<button data-cy="save-button">Save</button><p id="note" data-cy="note">x</p>');
    const client = withDetectedTestIds(await open(kind, page.url));
    expect((await found(client, 'save button', 'note'))[1]).to.equal('p#note');
  });
});

describe('a recording', () => {
  it('shows the whole page, and marks the viewport', async () => {
    const { svg } = await record(placed('top', 0, 0, 50, 50) + placed('end', 0, 1950, 50, 50));
    const { view, canvas } = parseDrawing(svg.toString(), 'page.svg');
    expect([view.height, canvas.height]).to.deep.equal([600, 2000]);
    const png = Buffer.from(/base64,([^"]+)/.exec(svg)[1], 'base64');
    expect(png.readUInt32BE(20), 'the height of the picture').to.equal(2000);
  });

  it('has only the open modal dialog, and no icon of a library', async () => {
    const { artifacts } = await record(`<p data-testid="page">Page</p><p data-testid="title">Tasks</p>
      <dialog data-testid="confirm"><p data-testid="title">Sure?</p><svg data-testid="CloseIcon"></svg></dialog>
      <script>document.querySelector('dialog').showModal()</script>`);
    expect(artifacts).to.have.members(['confirm', '2nd title']);
  });

  it('leaves out what never comes to rest, and nothing else', async () => {
    const still = [...'abcde'].map((name, index) => placed(name, 0, index * 20, 9, 9)).join('');
    const spinner = placed('busy', 50, 0, 9, 9, 'animation:slide 9s linear infinite');
    const { artifacts, leftOut } = await record(`${still}${spinner}<style>@keyframes slide{to{left:700px}}</style>`);
    expect([artifacts, leftOut]).to.deep.equal([[...'abcde'], ['"busy" is left out: it never comes to rest']]);
  });

  it('of a page with a sticky header holds once the page is scrolled', async () => {
    const page = `<header style="position:sticky;top:0">Shop</header><main style="height:2000px">Goods</main>`;
    expect(await failuresOf(await record(page), `${page}<script>scrollTo(0, 300)</script>`)).to.deep.equal([]);
  });

  it("of a probe's screen holds when all has moved, and fails when two change places", async () => {
    const shapesAt = (menu, board) => ({
      menu: { x: menu, y: 0, width: 100, height: 90 },
      board: { x: board, y: 0, width: 300, height: 90 },
    });
    let shapes = shapesAt(0, 100);
    const probe = clientOver({ snapshot: () => ({ viewport: { width: 800, height: 600 }, shapes }) }, 20_000);
    const recording = await recordScreen(probe, { margin: 8, timeout: 0 });
    shapes = shapesAt(200, 300);
    expect(await failuresOn(probe, recording)).to.deep.equal([]);
    shapes = shapesAt(300, 0);
    expect((await failuresOn(probe, recording)).join()).to.include('"menu" breaks “is left of "board"”');
  });

  it('of running text holds when the text wraps elsewhere, and fails when a menu stacks', async () => {
    const page = (words, menu = '') => `<nav><a href="/home" style="${menu}">Home</a> <a href="/shop">Shop</a></nav>
      <p style="width:300px;font:16px/24px monospace">${words} <a href="/terms">our terms of use</a> and <a href="/privacy">privacy</a>.</p>`;
    const recording = await record(page('See'));
    expect(await failuresOf(recording, page('Please take time to read'))).to.deep.equal([]);
    expect((await failuresOf(recording, page('See', 'display:table'))).join()).to.include('is left of "shop link"');
  });

  it('of a list holds when the list grows until it scrolls', async () => {
    const card = '<li data-testid="card" style="height:70px"><b data-testid="title">Title</b></li>';
    const page = (cards) =>
      `<ul data-testid="cards" style="height:250px;overflow:auto">${cards}</ul><p data-testid="total">Total</p>`;
    const recording = await record(page(card.repeat(2)));
    expect(await failuresOf(recording, page(card.repeat(9)))).to.deep.equal([]);
    const hiddenCard = card.replace('height:70px', 'display:none');
    expect(await failuresOf(recording, page(card))).to.deep.equal([]);
    expect(await failuresOf(recording, page(hiddenCard + card.repeat(2)))).to.deep.equal([]);
    expect((await failuresOf(recording, page(hiddenCard + card))).join()).to.include('is not displayed');
    const broken = card.repeat(2) + card.replace('<b', '<b hidden');
    expect((await failuresOf(recording, page(broken))).join()).to.include('"title in 3rd card" breaks “is shown”');
  });
});

it('--only and --except choose names, and refuse one that matches nothing', () => {
  const names = ['nav-home', 'nav-shop', 'saveButton', 'a.b'];
  expect(chooseNames(names, { only: ['nav *,save button'], except: ['nav-shop'] })).to.deep.equal([
    'nav-home',
    'saveButton',
  ]);
  expect(() => chooseNames(names, { except: ['nav-hom'] })).to.throw('Nearest names: "nav-home"');
  expect(() => chooseNames(names, { except: ['*'] })).to.throw('leaves out every artifact');
});
