// What pixels alone cannot tell: which of them are text, a caret, or whatever lies behind or in front of an artifact.
const { it } = require('node:test');
const { expect } = require('chai');
const { settingsFrom } = require('../../src/contexts/config/config');
const { clientOfPage } = require('../../src/entries/matching/subject');
const { judgeAtRest } = require('../../src/screen/check-layout');
const { recordScreen } = require('../../src/screen/record/record');
const { parseDrawing } = require('../../src/specs/drawing/read-drawing');
const { looksAs } = require('../../src/specs/look/looks-as');
const { pageOpener } = require('../helpers/clients');

const openPage = pageOpener();
const PASSES = /^$/;
const BANNER = `document.body.insertAdjacentHTML('afterbegin', '<div style="height:37px;background:gold"></div>');`;
const PHOTO = 'repeating-radial-gradient(circle at 30% 20%, #123, #456 9px, #421 14px, #123 31px)';
const shape = (path, style = '') =>
  `<svg id="icon" viewBox="0 0 10 10" style="fill:currentColor;${style}"><path id="path" d="${path}"/></svg>`;

/** Each has a page, and changes to it with what `look` must say of them. */
const CASES = {
  'an icon in the colour and size of the words beside it': {
    page: `<p data-testid="row">${shape('M0 0h10v10H0z M2 2v6h6V2z', 'width:11px')} <span id="words">Open orders</span></p>`,
    changes: [
      [`words.textContent = 'No more parcels today'`, PASSES],
      [`words.textContent = 'No more parcels today'; icon.remove()`, /a picture is gone/],
    ],
  },
  'the colours of text': {
    page: `<p data-testid="row" style="font-size:11px"><span id="words">Open orders</span> | <a id="link" style="color:#1d4ed8">All</a></p>
      <p data-testid="hint" id="hint" style="color:#fff">Press any key</p>`,
    changes: [
      [`document.body.style.cssText += ';translate:0.4px 0.6px;-webkit-text-stroke-width:0.1px'`, PASSES],
      [`hint.style.color = '#222'`, /its text could not be seen, and is #222222/],
      [`words.style.color = '#444'`, /its text was #222222, and is #444444/],
      [`link.style.color = ''; words.textContent = 'Parcels'`, /its text in #1d4ed8 is gone/],
      [`words.style.filter = 'invert(0.6)'`, /its text was/],
    ],
  },
  'a caret': {
    page: `<div data-testid="form" style="position:relative"><input id="field" placeholder="Your name" style="font-size:16px">
      <i id="caret" hidden style="position:absolute;left:4px;top:3px;height:18px;border-left:1px solid #000"></i></div>`,
    changes: [
      // A real one cannot be made to show at the moment of a screenshot.
      [`caret.hidden = false`, PASSES],
      [`field.value = 'Your name'; field.style.color = '#dc2626'`, /its text was/],
    ],
  },
  'a see-through picture and a round button that move over a photograph': {
    page: `<style>html { height: 100%; background: ${PHOTO} fixed }</style>
      <div data-testid="logo" style="color:#fff;width:60px">${shape('M1 9 5 1 9 9z')}</div>
      <div data-testid="buy" id="buy" style="width:200px;height:48px;border-radius:24px;background:#9c3"></div>`,
    changes: [
      [BANNER, PASSES],
      [`${BANNER} path.setAttribute('d', 'M1 1 5 9 9 1z')`, /^logo: a picture has changed[^\n]*$/],
      [`${BANNER} icon.style.color = '#e33'`, /^logo: a picture has changed[^\n]*$/],
      [`${BANNER} buy.style.background = '#c33'`, /^buy: its background was #99cc33/],
    ],
  },
  'a background that stretches with its text': {
    page: `<div data-testid="hero" id="hero" style="width:200px;color:#fff;background:${PHOTO}"><p id="words">Welcome aboard</p>.</div>
      <span data-testid="save" style="display:inline-block;padding:8px;background:linear-gradient(#fff, #ddd)"><b id="glyph"></b> Save</span>
      <style>b::before { content: '■' } b { font-size: 22px }</style>`,
    changes: [
      [`words.append(', and thank you for sailing with us')`, PASSES],
      [
        `words.append(', and thank you for sailing with us'); hero.style.backgroundImage = 'linear-gradient(red, blue)'`,
        /^hero: a background was/,
      ],
      [`glyph.remove()`, /^save: a picture is gone/],
    ],
  },
  'bars that are fixed to the screen': {
    page: `<div data-testid="menu" id="menu" style="position:fixed;top:0;right:0;width:100px;height:50px">Menu</div>
      <h3 data-testid="title" id="title" style="margin:240px 0 0;padding:10px;background:#eee">Follow us</h3>
      <div style="position:fixed;top:240px;height:30px;width:100%;background:navy;color:#fff">Copyright</div>`,
    changes: [
      [BANNER, PASSES],
      [`${BANNER} title.style.background = '#fcc'`, /^title: its background was #eeeeee/],
      [`menu.style.background = '#fcc'`, /^menu: its background was #ffffff/],
    ],
  },
};

for (const [name, { page: html, changes }] of Object.entries(CASES)) {
  it(`tells a fault from a harmless change, with ${name}`, async () => {
    const page = await openPage({ viewport: { width: 400, height: 400 } });
    const load = () => page.setContent(`<!doctype html><body style="margin:0;font:16px sans-serif;color:#222">${html}`);
    await load();
    const client = clientOfPage(page, settingsFrom({}));
    const { svg } = await recordScreen(client, { margin: 8, timeout: 20_000 });
    const specification = looksAs(parseDrawing(svg.toString(), 'Page.svg'));
    for (const [script, says] of changes) {
      await load();
      await page.evaluate(script);
      const { findings } = await judgeAtRest(client, specification, { tolerance: 0.5, timeout: 20_000 }, false);
      const told = findings.flatMap(({ artifact, problems }) => problems.map((problem) => `${artifact}: ${problem}`));
      expect(told.join('\n'), script).to.match(says);
    }
    await page.close();
  });
}
