const { it } = require('node:test');
const { expect } = require('chai');
const { isShown, layoutFromSnapshot } = require('../../src');
const { box, rect, svg } = require('../helpers/drawings');
const { configWith, featureWith, linkedProject } = require('../helpers/project');
const { PAINT_CANVAS, servePage } = require('../helpers/servers');
const { shop } = require('../helpers/shop');

const statusesOf = ({ scenarios }) => Object.fromEntries(scenarios.map(({ name, status }) => [name, status]));

it("a probe's shape off screen is not shown, in memory and in a browser alike", async () => {
  const snapshot = {
    viewport: { width: 400, height: 300 },
    shapes: { left: box(-900, 0, 50, 50), partly: box(-25, 0, 50, 50), below: box(0, 900, 50, 50) },
  };
  const probe = `{ snapshot: () => (${JSON.stringify(snapshot)}) }`;
  const scrolling = `{ snapshot: () => (${JSON.stringify({ ...snapshot, scrollArea: box(0, 0, 400, 1000) })}) }`;
  const inPage = async (source) => {
    const { url } = await servePage(`<canvas width="400" height="300"></canvas>${PAINT_CANVAS}
      <script>multiboundProbe = { element: document.querySelector('canvas'), ...${source} }</script>`);
    return `{ server: mb.deployedServer({ url: '${url}' }), client: mb.chromiumClient() }`;
  };
  const inMemory = (source) => `{ client: mb.inMemoryClient(() => (${source})) }`;
  const project = linkedProject({
    'multibound.config.js': configWith(
      `unit: ${inMemory(probe)}, browser: ${await inPage(probe)},
       'scrolling-unit': ${inMemory(scrolling)}, 'scrolling-browser': ${await inPage(scrolling)}`,
      'timeout: 0, viewport: { width: 400, height: 300 }',
    ),
    'features/a.feature': featureWith(
      Object.fromEntries(Object.keys(snapshot.shapes).map((name) => [name, `Then "${name}" is shown`])),
    ),
  });
  await project.multibound(['run']);
  const { targets } = project.json('reports/results.json');
  const fixed = { left: 'failed', partly: 'passed', below: 'failed' };
  const scrolled = { ...fixed, below: 'passed' };
  expect(targets.map(statusesOf)).to.deep.equal([fixed, fixed, scrolled, scrolled]);
  for (const { scenarios } of targets)
    expect(scenarios[0].message).to.match(/off screen|clipped by the edges of canvas/);
});

it("a stored snapshot's shape is shown below the viewport, as on a long page, but not to its left", () => {
  const shapes = { left: box(-900, 0, 50, 50), below: box(0, 900, 50, 50) };
  const layout = layoutFromSnapshot({ viewport: { width: 400, height: 300 }, shapes }, 'stored');
  const problemsOf = (name) => isShown(name).judge(layout, 0.5)[0].problems.join();
  expect(problemsOf('left')).to.match(/off screen|clipped by the edges of canvas/);
  expect(problemsOf('below')).to.equal('');
});

it('a drawing that is tightened on disk fails in the same process', async () => {
  const check = 'Then shapes conform to every rule in "Live.svg"';
  const project = shop(
    { loose: check, tight: `Given the drawing is tightened\n${check}` },
    {
      'specs-svg/Live.svg': svg(rect('card.outer', 90, 90, 420, 220)),
      'tight.svg': svg(rect('card.outer', 90, 90, 320, 220)),
      'features/steps.js': `require('@cucumber/cucumber').Given('the drawing is tightened', () =>
        require('fs').copyFileSync('tight.svg', 'specs-svg/Live.svg'));`,
    },
  );
  await project.multibound(['run']);
  expect(statusesOf(project.json('reports/results.json').targets[0])).to.deep.equal({
    loose: 'passed',
    tight: 'failed',
  });
});

it("laterClients is the kind of every client after a scenario's first", async () => {
  const showing = (name) =>
    `mb.inMemoryClient((_, viewport) => ({ snapshot: () => ({ viewport, shapes: { ${name}: ${JSON.stringify(box(0, 0, 9, 9))} } }) }))`;
  const project = linkedProject({
    'multibound.config.js': configWith(
      `only: { timeout: 0, client: ${showing('first')}, laterClients: ${showing('later')} }`,
    ),
    'features/steps.js':
      "require('@cucumber/cucumber').Given('{word} joins', function (name) { this.testContext.client(name); });",
    'features/a.feature': featureWith({
      three: `Given A joins\nAnd B joins\nAnd C joins
        Then "first" is shown on client A\nAnd "later" is shown on client B\nAnd "later" is shown on client C`,
      'starts afresh': 'Given B joins\nThen "first" is shown on client B',
      'not both': 'Given A joins\nAnd B joins\nThen "first" is shown on client B',
    }),
  });
  await project.multibound(['run']);
  expect(statusesOf(project.json('reports/results.json').targets[0])).to.deep.equal({
    three: 'passed',
    'starts afresh': 'passed',
    'not both': 'failed',
  });
});
