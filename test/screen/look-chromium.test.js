const { before, describe, it } = require('node:test');
const chai = require('chai');
const { PNG } = require('pngjs');
const { settingsFrom } = require('../../src/contexts/config/config');
const { multiboundChai } = require('../../src/entries/chai');
const { clientOfPage } = require('../../src/entries/matching/subject');
const { recordScreen } = require('../../src/screen/record/record');
const { pageOpener } = require('../helpers/clients');
const { errorOf } = require('../helpers/expectations');
const { Project } = require('../helpers/project');

const { expect } = chai.use(multiboundChai);

const picture = (shapes) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10">${shapes}</svg>`)}`;
const icon = (id) =>
  `<svg id="${id}" width="16" height="16"><circle cx="8" cy="8" r="6" fill="none" stroke="#222" stroke-width="2"/></svg>`;
const PAGE = `<body style="margin:0;font:16px sans-serif;color:#222">
  <div data-testid="card" id="card" style="margin:20px;padding:16px;width:400px;background:#f3f4f6;border:1px solid #999">
    <p>${icon('icon')} <span id="words">Three orders are waiting</span></p>
    <p>${icon('twin')} Sent <span id="badge" style="padding:8px 20px;background:#bbf7d0">on time</span></p>
    <div data-testid="buy" id="buy" style="padding:10px;width:90px;background:#1d4ed8;color:#fff">Buy now</div>
  </div>
  <h2 data-testid="title" style="line-height:0.8"><a data-testid="link" id="link">Orders</a></h2>
  <div style="height:900px"></div>
  <img data-testid="photo" id="photo" width="80" height="80" src="${picture('<circle cx="5" cy="5" r="4" fill="teal"/>')}">`;

const HARMLESS = {
  'a banner': `document.body.insertAdjacentHTML('afterbegin', '<div style="height:55.4px;background:gold"></div>')`,
  'other words': `words.textContent = '128 parcels have been waiting for you since last Monday, and are to go back'; buy.textContent = 'OK'`,
  'fewer words': `words.textContent = 'Three orders'`,
  'wider letters': `document.body.style.letterSpacing = '0.5px'`,
  'a shift by half a pixel': `card.style.translate = '0.5px 0.5px'`,
};

const FAULTS = {
  'a background, and not that of the artifact around it': [
    `buy.style.background = '#dc2626'`,
    /^1 layout failure.*\n {2}"buy" breaks .*: its background was #1d4ed8, and is #dc2626\n/,
  ],
  'a faint background': [`card.style.background = '#fff'`, /"card".*its background was #f3f4f6, and is #ffffff/],
  'a text colour': [`words.style.color = '#dc2626'`, /"card".*its text was #2\w+, and is #d\w+/],
  'a text colour, with other words': [`words.style.color = '#dc2626'; words.textContent = 'None left'`, /its text was/],
  'text in the colour of its background': [
    `buy.style.color = '#1d4ed8'`,
    /"buy".*its text was #f\w+, and cannot be seen/,
  ],
  'the colour of a link that sticks out of its heading': [`link.style.color = '#dc2626'`, /"link".*its text was/],
  'a border': [`card.style.borderColor = '#dc2626'`, /its border was #999999, and is #dc2626/],
  'a part with no name': [`badge.style.background = '#fecaca'`, /a part of it was #bbf7d0, and is #fecaca/],
  'a hidden icon that has a twin': [`icon.style.visibility = 'hidden'`, /"card".*a picture is gone/],
  'an icon whose place the text takes': [`icon.remove()`, /"card".*a picture is gone/],
  'a picture below the fold': [
    `photo.src = ${JSON.stringify(picture('<path d="M1 9 5 1 9 9z" fill="teal"/>'))}; photo.decode()`,
    /"photo".*a picture has changed/,
  ],
  'an artifact that is gone': [`buy.remove()`, /"buy".*it is missing/],
};

/** Leaves only the pixels, as in a drawing from an earlier release. */
const withoutNotes = (svg) =>
  svg
    .toString()
    .replace(/(?<=base64,)[^"]+/, (text) =>
      PNG.sync.write(PNG.sync.read(Buffer.from(text, 'base64'))).toString('base64'),
    );

for (const [title, deviceScaleFactor, stored = (svg) => svg] of [
  ['at a pixel ratio of 2', 2],
  ['from a picture that has only pixels', 1, withoutNotes],
]) {
  describe(`the look of a page, ${title}`, () => {
    const openPage = pageOpener();
    const project = new Project();
    let page;
    before(async () => {
      page = await openPage({ viewport: { width: 800, height: 600 }, deviceScaleFactor });
      await page.setContent(PAGE);
      const { svg } = await recordScreen(clientOfPage(page, settingsFrom({})), { margin: 8, timeout: 20_000 });
      project.write({ 'Page.svg': stored(svg) });
    });

    async function checkAfter(script, timeout) {
      await page.setContent(PAGE);
      await page.evaluate(script);
      await expect(page).to.conformTo(project.path('Page.svg'), { look: true, timeout, out: project.path('out') });
    }

    for (const [name, script] of Object.entries(HARMLESS)) it(`passes with ${name}`, () => checkAfter(script, 3000));
    for (const [name, [script, says]] of Object.entries(FAULTS)) {
      it(`fails for ${name}`, async () => expect((await errorOf(checkAfter(script, 0))).message).to.match(says));
    }
  });
}
