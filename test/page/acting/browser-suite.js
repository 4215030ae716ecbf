const { describe, it } = require('node:test');
const { expect } = require('chai');
const { errorOf, until } = require('../../helpers/expectations');
const { scenarioOpener } = require('../../helpers/scenarios');
const { logged } = require('./parts');
const { DRAGGED, NATIVE_DRAG, POINTER_DRAG } = require('./pointing-cases');
const { pathOf, site } = require('./site');

const GO = '"go" is tapped';
const ACCEPTED = 'the next dialog is accepted';
const NEWEST = 'the newest tab is in front';
const PHONE = 'the device is "Pixel 7"';

const button = (script, name = 'go') => `<button data-testid="${name}" onclick="${script}">Go</button>`;
const addressOf = (body) => pathOf(body).replaceAll("'", '%27');
const shownUnder = (query, name) =>
  `<style>#${name} { display: none } @media (${query}) { #${name} { display: block } }</style><b id="${name}" data-testid="${name}">Yes</b>`;

/** Dialogs, tabs, devices and errors, each of which needs a client of its own. */
function browserSuite(kind) {
  const open = scenarioOpener();
  const pages = site();

  async function on(t, page, { first = [], ...config } = {}) {
    const scenario = open({ server: pages.server, client: kind }, config);
    t.after(scenario.close);
    await scenario.perform(first);
    await pages.show(scenario, page);
    return scenario;
  }

  async function cluesOf(scenario) {
    await scenario.explainFailure();
    return scenario.clues.join('\n');
  }

  describe('dialogs', () => {
    it('are answered as the steps say, each answer once', async (t) => {
      const scenario = await on(t, button("say(confirm('Sure?'))") + button("say(prompt('Who?', 'Ada'))", 'ask'));
      await scenario.perform(ACCEPTED, GO, logged('true'), 'the next dialog is dismissed', GO, logged('false'));
      await scenario.perform(ACCEPTED, '"ask" is tapped', logged('Ada'));
      expect(await cluesOf(scenario)).to.equal('');
      await scenario.perform(GO, logged('false'));
      expect(await cluesOf(scenario)).to.include('no step expected was dismissed: "Sure?"');
      await scenario.close();
      expect(scenario.warnings.join()).to.include('"Sure?"');
    });

    it('are answered even when no later step looks at the page', async (t) => {
      const asks = (path) => `confirm('Sure?') && fetch('${path}')`;
      const select = `<select data-testid="size" onchange="${asks('/by-choice')}"><option>S<option>L</select>`;
      const keys = `<script>onkeydown = () => ${asks('/by-key')}</script>`;
      const scenario = await on(t, button(asks('/by-tap')) + select + keys);
      await scenario.perform(ACCEPTED, GO);
      await until(() => pages.requests.includes('/by-tap'));
      await scenario.perform(ACCEPTED, 'the key "Delete" is pressed');
      await until(() => pages.requests.includes('/by-key'));
      await scenario.perform(ACCEPTED, '"L" is chosen in "size"');
      await until(() => pages.requests.includes('/by-choice'));
    });

    it('may open while a page loads, or while text is typed', async (t) => {
      const page = `<input data-testid="it" oninput="value === 'a' && alert('Go on')"><script>alert('Welcome')</script>`;
      const scenario = await on(t, page, { first: [ACCEPTED] });
      await scenario.perform(ACCEPTED, '"abc" is typed into "it"', '"it" has the text "abc"');
      expect(await cluesOf(scenario)).to.equal('');
      await scenario.perform(ACCEPTED);
      expect(await cluesOf(scenario)).to.include('expected a dialog, and none opened');
    });
  });

  describe('tabs', () => {
    it('stay behind, and are named, until a step brings one to the front', async (t) => {
      const help = addressOf(shownUnder('prefers-color-scheme: dark', 'moon') + shownUnder('width: 500px', 'narrow'));
      const scenario = await on(t, `<a data-testid="go" target="_blank" href="${help}">Help</a>`, {
        first: ['the colour scheme is dark', 'the viewport is 500 by 400'],
      });
      await scenario.perform(GO);
      await until(async () => /A tab opened that no step looked at: http.*\/page\./.test(await cluesOf(scenario)));
      await scenario.perform('"go" is shown', NEWEST, '"moon" is shown', '"narrow" is shown', '"go" is not shown');
      await scenario.close();
      expect(scenario.warnings).to.deep.equal([]);
    });

    it('give way to the opener when a popup closes itself', async (t) => {
      const popup = addressOf(button("opener.say('allowed'); window.close()", 'allow'));
      const scenario = await on(t, button(`window.open('${popup}', '', 'popup')`));
      await scenario.perform(GO, NEWEST, '"allow" is tapped', logged('allowed'));
      await scenario.perform(GO, NEWEST, '"allow" is tapped', '"go" is shown');
    });

    it('must have opened', async (t) => {
      const scenario = await on(t, '', { timeout: 0 });
      expect((await errorOf(scenario.perform(NEWEST))).message).to.include('No other tab opened');
    });
  });

  describe('a phone', () => {
    it('is tapped and typed on where a page with no viewport tag is zoomed out', async (t) => {
      const far = `<div style="position:absolute;left:850px;top:900px">${button('say(event.pointerType)')}<input data-testid="it" size="4"></div>`;
      const scenario = await on(t, shownUnder('width: 980px', 'wide') + far, { first: [PHONE] });
      await scenario.perform('"wide" is shown', GO, logged('touch'));
      await scenario.perform('"Ada" is typed into "it"', '"it" has the text "Ada"');
    });

    it('has its size, pixel ratio and touch, and cannot hover', async (t) => {
      const reports = button("say([innerWidth, devicePixelRatio, /Pixel 7/.test(navigator.userAgent)].join(' '))");
      const meta = '<meta name="viewport" content="width=device-width">';
      const scenario = await on(t, meta + reports, { first: [PHONE] });
      await scenario.perform(GO, logged('412 2.625 true'));
      expect((await errorOf(scenario.perform('"go" is hovered over'))).message).to.include('A finger cannot hover');
      expect((await errorOf(scenario.perform(PHONE))).message).to.include('before any other step');

      await pages.show(scenario, meta + POINTER_DRAG);
      await scenario.perform(DRAGGED, logged('goal'));
      await pages.show(scenario, meta + NATIVE_DRAG);
      expect((await errorOf(scenario.perform(DRAGGED))).message).to.include('HTML drag and drop');
    });
  });

  it('takes a colour scheme and reduced motion, one after the other', async (t) => {
    const page = shownUnder('prefers-color-scheme: dark', 'moon') + shownUnder('prefers-reduced-motion', 'calm');
    const scenario = await on(t, page);
    await scenario.perform('"moon" is not shown', '"calm" is not shown');
    await scenario.perform('the color scheme is dark', 'motion is reduced', '"moon" is shown', '"calm" is shown');
    await scenario.perform('the colour scheme is light', '"moon" is not shown', '"calm" is shown');
  });

  it('takes names from the attributes of the config, and from no other', async (t) => {
    const page = '<b data-cy="one">1</b><b data-qa="two">2</b><b data-testid="three">3</b>';
    const scenario = await on(t, page, { testIdAttribute: ['data-cy', 'data-qa'] });
    await scenario.perform('"one" has the text "1"', '"two" has the text "2"', '"three" is not shown');
  });

  it("tells the page's errors and failed requests, without their queries", async (t) => {
    const scripts = [
      "console.error('No user')",
      'null.render()',
      "Promise.reject(new RangeError('Too late'))",
      "fetch('/broken?token=t0ps3cret').then(() => say('asked'))",
    ];
    const scenario = await on(t, scripts.map((script) => `<script>${script}</script>`).join(''));
    await scenario.perform(logged('asked'));
    await until(async () => (await cluesOf(scenario)).includes('HTTP 500'));
    expect(await cluesOf(scenario))
      .to.match(/^Console error: No user$/m)
      .and.match(/^Uncaught error: TypeError: Cannot read/m)
      .and.match(/^Uncaught error: RangeError: Too late/m)
      .and.match(/^Failed request: GET http:\S+\/broken: HTTP 500$/m)
      .and.not.include('t0ps3cret');
  });
}

module.exports = { browserSuite };
