const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const fc = require('fast-check');
const { chromiumClient, isSound } = require('../../../src');
const { lengthened, realText } = require('../../../src/page/in-page/text-changes/longer-words');
const { judgeAtRest } = require('../../../src/screen/check-layout');
const { clientOpener } = require('../../helpers/clients');
const { html, serve } = require('../../helpers/servers');
const { PROSE, div, inFrame, inShadow } = require('./parts');

const asShown = (text) => text.replace(/\p{Cf}/gu, '');

describe('longer words', () => {
  it('grow by their share, with the letters that they have', () => {
    expect(asShown(lengthened('Save changes', 40))).to.equal('Saveve changesges');
    expect(asShown(lengthened('ОТМЕНА', 50))).to.equal('ОТМЕНАЕНА');
    expect(asShown(lengthened('保存设置', 50))).to.equal('保存设置设置');
  });

  it('leave data and initials alone', () => {
    const data = 'A 12kg $5.00 ada@example.test example.test/a report_v2';
    expect(lengthened(data, 40)).to.equal(data);
  });

  it('stay words, and give the real text back', () => {
    const sentences = fc.array(fc.stringMatching(/^[a-z]{2,16}$/), { minLength: 1 }).map((words) => words.join(' '));
    const property = fc.property(sentences, fc.integer({ min: 0, max: 400 }), (text, perCent) => {
      const shown = asShown(lengthened(text, perCent));
      expect(realText(lengthened(text, perCent))).to.equal(text);
      expect(shown.length).to.be.closeTo(text.length * (1 + perCent / 100), 0.51);
      expect(shown).not.to.match(/\S{19}/);
    });
    fc.assert(property, { seed: 24, numRuns: 200 });
  });
});

describe('a page whose text is changed', () => {
  const open = clientOpener();
  let client, current;
  before(async () => {
    const { url } = await serve((_, response) =>
      html(response, `<body style="margin:0;font:16px monospace">${current}`),
    );
    client = await open(chromiumClient(), url);
  });

  const LONGER = { longer: 40 };
  async function show(page, changes) {
    current = page;
    await client.visit('/');
    await client.changeText({ longer: 0, size: 100, spaced: false, ...changes });
  }
  async function problems() {
    const { findings } = await judgeAtRest(client, isSound(), { tolerance: 0.5, timeout: 10_000 }, false);
    return findings.flatMap((finding) => finding.problems);
  }

  const tight = (text, style = '') => div(`width:${text.length}ch;overflow:hidden;white-space:nowrap;${style}`, text);
  const links = (style = '') =>
    ['Orders', 'Returns', 'Account'].map((word) => `<a href=# style="${style}">${word}</a>`).join(' ');
  const CASES = {
    'cut text': [tight('Checkout'), LONGER, /^the text "Checkout" is cut off .*, only with text 40% longer$/],
    'cut text in a shadow root': [inShadow(tight('Checkout')), LONGER, /only with text 40% longer$/],
    'cut text in a frame': [inFrame(tight('Checkout', 'font:16px monospace')), LONGER, /only with text 40% longer$/],
    'text that was cut anyway': [tight('Checkout', 'width:3ch'), LONGER, /edge of div$/],
    'a placeholder': [
      '<input placeholder="Search orders" style="font:inherit;width:14ch">',
      LONGER,
      /placeholder "Search orders" .* too wide .* only with/,
    ],
    'a native button': [
      '<input type=submit value=Checkout style="font:inherit;padding:0;width:9ch">',
      LONGER,
      /label "Checkout" .* only with/,
    ],
    'a select': [
      '<select style="font:inherit;width:13ch"><option>Yesterday</select>',
      LONGER,
      /value of select is too wide/,
    ],
    'a row of navigation': [`<nav style="width:24ch">${links()}</nav>`, LONGER, /^"Account" wraps out of its row/],
    'a button beside its field': [
      div('width:33ch', '<input style="font:inherit;width:18ch"> <button style="font:inherit">Subscribe</button>'),
      LONGER,
      /^"Subscribe" wraps out of its row/,
    ],
    'a tab that wraps in its row': [
      '<nav style="display:flex;width:22ch;gap:1ch"><a href=#>All my files</a><a href=#>Shared</a></nav>',
      LONGER,
      /^"All my files" wraps onto another line/,
    ],
    'a low box': [
      div('height:20px;overflow:hidden;font-size:16px', 'Total'),
      { size: 200 },
      /only with text enlarged to 200%$/,
    ],
    'a low field': [
      '<input value=Ada style="height:20px;padding:0;font-size:16px">',
      { size: 200 },
      /too high .* enlarged to 200%$/,
    ],
    'spaced letters': [tight('Checkout'), { spaced: true }, /only with text spaced out$/],
    'the one change that is to blame': [
      div('height:20px;overflow:hidden', 'Total'),
      { longer: 40, size: 200 },
      /, only with text enlarged to 200%$/,
    ],

    'prose, and links in it': [`<p style="width:40ch">See ${links()} or ${PROSE}</p>`, LONGER],
    'tags that wrap': [div('display:flex;flex-wrap:wrap;width:36ch', '<button>Urgent</button>'.repeat(5)), LONGER],
    'columns of links': [
      `<nav style="display:flex">${div('width:13ch', '<a href=#>All my files</a><br><a href=#>Trash</a>').repeat(2)}</nav>`,
      LONGER,
    ],
    'a share button in its own frame': [
      `<h1>News</h1>${inFrame(tight('Share', 'font:16px monospace'), 'height:40px')}`,
      LONGER,
    ],
    'links of a footer': [`<footer><nav style="width:24ch">${links()}</nav></footer>`, LONGER],
    'a placeholder that never fitted': ['<input placeholder="Search all orders" style="width:8ch">', LONGER],
    'a name, a code and an icon': [
      `<h1>Shop</h1>${div('', tight('Multibound'), 'translate=no')}<code>${tight('npm test')}</code>${tight('home', "font-family:'Material Icons',monospace")}`,
      LONGER,
    ],
    'boxes and breakpoints in rem': [
      `<style>div{height:1.5rem;overflow:hidden;transition:all 9s}@media(min-width:45rem){div{width:44rem}}</style><div>Total</div>`,
      { size: 200 },
    ],
  };
  for (const [name, [page, changes, says]] of Object.entries(CASES)) {
    it(`${says ? 'finds' : 'accepts'} ${name}`, async () => {
      await show(page, changes);
      const found = await problems();
      expect(found, found.join('\n')).to.have.length(says ? 1 : 0);
      if (says) expect(found[0]).to.match(says);
    });
  }

  it('lengthens text that comes later, before any step looks', async () => {
    await show('<h1>Basket</h1><span id=note></span>', LONGER);
    const page = await client.page();
    await page.evaluate("note.textContent = 'Saved'");
    await page.waitForFunction('note.offsetWidth > 60');
    expect(await page.evaluate('note.offsetWidth')).to.be.closeTo(7 * 9.6, 1);
  });

  it('is changed before the scripts of the next page measure it', async () => {
    await show('<h1>Basket</h1>', { longer: 40, size: 200 });
    current = '<span id=note>Saved</span><script type=module>window.measured = note.offsetWidth</script>';
    await client.visit('/');
    expect(await (await client.page()).evaluate('measured')).to.be.closeTo(2 * 7 * 9.6, 2);
  });

  it('is found and read by its real text', async () => {
    await show('<label>Email <input placeholder="Your address"></label><button>Sign in</button>', LONGER);
    const names = ['Email field', 'Your address field', 'Sign in button'];
    const { layout } = await client.measure(names, undefined, { details: ['texts'] });
    expect(names.map((name) => layout.candidates(name).length)).to.deep.equal([1, 1, 1]);
    expect(layout.candidates('Sign in button')[0].details.texts.map((text) => text.trim())).to.include('Sign in');
  });

  it('gives its own scripts and forms the real text', async () => {
    await show(
      '<form id=f><select name=size><option>Large</select><input id=go type=submit name=act value=Save><p id=p>Hello</p></form>',
      LONGER,
    );
    const read = '[p.textContent, go.value, [...new FormData(f, go)].join()]';
    expect(await (await client.page()).evaluate(read)).to.deep.equal(['Hello', 'Save', 'size,Large,act,Save']);
  });

  it('stays scrolled where it was', async () => {
    await show(`<p style="width:20ch">${PROSE.repeat(2)}</p>${tight('Checkout')}`, LONGER);
    const page = await client.page();
    const end = await page.evaluate('scrollTo(0, 9999), scrollY');
    expect(await problems()).to.have.length(1);
    expect(await page.evaluate('scrollY'))
      .to.equal(end)
      .and.be.above(0);
  });

  it('is refused where the app draws its own text', async () => {
    const game =
      '<canvas></canvas><script>multiboundProbe = { snapshot: () => ({ viewport: { width: 300, height: 150 }, shapes: {} }) }</script>';
    const error = await show(game, LONGER).catch((thrown) => thrown);
    expect(error?.message).to.include('drawn by the app');
  });

  it('refuses a size that shrinks', async () => {
    const error = await client.changeText({ size: 50 }).catch((thrown) => thrown);
    expect(error?.message).to.equal('Text can be enlarged to between 100% and 400%, but not 50%.');
  });
});
