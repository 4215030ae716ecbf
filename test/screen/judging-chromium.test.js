const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { allOf, chromiumClient, deployedServer, isShown, isSound, textFits } = require('../../src');
const { hasStyle, hasText } = require('../../src/specs/judging/content');
const { isAtLeast } = require('../../src/specs/judging/relations');
const { errorOf } = require('../helpers/expectations');
const { VIEWPORT, canvasPageOf } = require('../helpers/nodes');
const { linkedProject } = require('../helpers/project');
const { scenarioOpener, sharedClient } = require('../helpers/scenarios');
const { html, serve, servePage } = require('../helpers/servers');
const { engineSnapshot } = require('./engine-snapshot');

const open = scenarioOpener();
const client = sharedClient(chromiumClient());
let url, body, answerData;
before(async () => {
  ({ url } = await serve((request, response) => {
    if (request.url === '/data') return answerData(response);
    html(response, `<body style="margin:0">${body}`);
  }));
});

async function show(t, page, timeout = 0) {
  body = page;
  const scenario = open(
    { server: deployedServer({ url }), client },
    { viewport: VIEWPORT, timeout, requestWait: 20_000 },
  );
  t.after(() => scenario.close());
  await scenario.perform('the page "/" is open');
  return Object.assign(scenario, { check: (...parts) => passing(scenario.client().screen.check(allOf(parts))) });
}
async function passing(judging) {
  const { passed, message } = await judging;
  if (!passed) throw new Error(message);
}
const messageOf = async (running) => (await errorOf(running)).message;

describe('a probe in a page', () => {
  it('is not audited in mid-slide', async (t) => {
    const nodes = "[{ text: 'Game over', shape: { x: ++frame % 200, y: 20, width: 90, height: 19 } }]";
    const probe = canvasPageOf(`{ viewport: { width: 400, height: 800 }, nodes: ${nodes}, frame }`);
    const scenario = await show(t, `<script>let frame = 0</script>${probe}`);
    expect(await messageOf(scenario.run('the layout is sound'))).to.match(/did not come to rest.*: text is moving/);
  });

  it("may give an engine's own objects", async (t) => {
    const scenario = await show(t, canvasPageOf(`(${engineSnapshot})()`));
    await scenario.perform('"ship" is 60 px wide', '"coin" is 30 px wide');
    for (const name of ['ghost', 'wreck'])
      expect(await messageOf(scenario.run(`"${name}" is shown`))).to.include('visible: false');
  });
});

describe('"is shown", while a request is under way', () => {
  /** A tap asks for data, and the answer takes the artifact away. */
  const loading = (name, content) => `<div data-testid="${name}" id="it" style="min-height:20px">${content}</div>
    <button data-testid="load" onclick="fetch('/data').then(() => it.remove())">Load</button>`;

  const CONTENTS = {
    'real content': 'Two lamps for Ada',
    'rows that end in the word': '<table><tr><td>Two lamps<td> pending</table>',
    'rows that end in a share': '<ul><li>Two lamps, less 10%</ul>',
  };
  for (const [title, content] of Object.entries(CONTENTS)) {
    it(`waits for it on "pending orders" with ${title}`, async (t) => {
      const scenario = await show(t, loading('pending-orders', content));
      // A slow server. A step that waits gives the same verdict however slow it is.
      answerData = (response) => setTimeout(() => response.end(), 600);
      await scenario.perform('"load" is tapped');
      expect(await messageOf(scenario.run('"pending orders" is shown'))).to.include('missing');
    });
  }

  for (const [name, content] of Object.entries({
    spinner: '',
    'saving notice': 'Saving…',
    skeleton: '<ul><li><li></ul>',
  })) {
    it(`catches a ${name}`, async (t) => {
      const scenario = await show(t, loading(name, content));
      const asked = new Promise((resolve) => (answerData = resolve));
      await scenario.perform('"load" is tapped', `"${name}" is shown`);
      const response = await asked;
      expect(response.destroyed, 'The request is over').to.equal(false);
      response.end();
      await scenario.perform(`"${name}" is not shown`);
    });
  }
});

describe('allOf', () => {
  const STYLED = '<p data-testid="a" style="color:red">A</p><p data-testid="b" style="font-weight:bold">B</p>';
  const PULSING = `<style>@keyframes pulse { to { scale: 1.2 } }</style>
    <button data-testid="go" style="margin:40px;animation:pulse .2s infinite alternate">Go</button>${STYLED}`;

  it('lets a button pulse where its parts do', async (t) => {
    const { check } = await show(t, PULSING, 20_000);
    await check(isShown('go'));
    await check(allOf([isShown('go'), hasText('go', 'Go')]), isAtLeast('a', { width: 5, height: 5 }));
  });

  it('still wants rest for the part that needs it', async (t) => {
    const { check } = await show(t, PULSING);
    expect(await messageOf(check(isShown('a'), isAtLeast('go', { width: 5, height: 5 })))).to.include(
      'did not come to rest',
    );
  });

  it('holds each part to its own style', async (t) => {
    const { check } = await show(t, STYLED);
    const [red, bold] = ['color: red', 'font-weight: bold'];
    await check(hasStyle('a', red), hasStyle('b', bold));
    expect(await messageOf(check(hasStyle('a', red), hasStyle('a', bold)))).to.include('font-weight');
    expect(await messageOf(check(hasStyle('b', red), hasStyle('b', bold)))).to.include('color');
  });

  it('holds each part to its own style in a sweep', async (t) => {
    const scenario = await show(t, STYLED);
    const sweep = (style) =>
      passing(
        scenario
          .client()
          .screen.sweep(allOf([hasStyle('a', 'color: red'), hasStyle('b', style)]), { from: 399, to: 400, step: 1 }),
      );
    await sweep('font-weight: bold');
    expect(await messageOf(sweep('color: red'))).to.include('color');
  });

  it('passes no style unchecked when a specification of your own wraps it', async (t) => {
    const { check } = await show(t, STYLED);
    const wrapped = (...parts) => ({ ...allOf(parts), judge: (...args) => allOf(parts).judge(...args) });
    expect(await messageOf(check(wrapped(isSound(), hasStyle('b', 'color: red'))))).to.include('color');
    await errorOf(check(wrapped(hasStyle('a', 'color: red'), hasStyle('b', 'color: red;'))));
  });

  it('fails for any one of mixed parts', async (t) => {
    const { check } = await show(t, STYLED);
    const good = [isShown('a'), hasStyle('a', 'color: red'), textFits('b'), isSound()];
    await check(...good);
    expect(await messageOf(check(hasText('b', 'C'), ...good))).to.include('its text is "B"');
    expect(await messageOf(check(...good, isAtLeast('b', { width: 5, height: 500 })))).to.include('is at least');
  });
});

describe('audit --json', () => {
  it('lists what was excused, and why', async () => {
    const page = await servePage(
      '<p id="offer" style="width:50px;overflow:hidden;white-space:nowrap;text-overflow:ellipsis">Two for one</p>',
    );
    const { stdout } = await linkedProject({}).multibound(['audit', '--url', page.url, '--json']);
    const { passed, excused } = JSON.parse(stdout);
    expect(passed).to.equal(true);
    expect(excused).to.deep.equal([
      {
        kind: 'cut off',
        element: 'the text "Two for one"',
        exemption: 'truncation',
        evidence: 'p#offer ends its text in an ellipsis',
      },
    ]);
  });
});
