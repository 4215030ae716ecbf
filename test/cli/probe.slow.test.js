const { json } = require('node:stream/consumers');
const { it } = require('node:test');
const { expect } = require('chai');
const { PNG } = require('pngjs');
const { linkedProject } = require('../helpers/project');
const { serve } = require('../helpers/servers');

const VIEWPORT = { width: 80, height: 60 };
const NODES = [{ name: 'play', text: 'Play', shape: { x: 1, y: 1, width: 20, height: 10 } }];

/** Each route gives a status and a body. Any other is answered with 501. */
async function tryRoutes(routes, ...flags) {
  const posted = [];
  const all = { snapshot: () => [200, { viewport: VIEWPORT, nodes: NODES }], ...routes };
  const { url } = await serve(async (request, response) => {
    const route = request.url.slice(1);
    const body = request.method === 'POST' ? await json(request) : undefined;
    if (body) posted.push([route, body]);
    const [status, answer] = all[route]?.(body) ?? [501, {}];
    response.writeHead(status).end(Buffer.isBuffer(answer) ? answer : JSON.stringify(answer));
  });
  return { ...(await linkedProject({}).multibound(['probe', '--url', url, ...flags])), posted };
}

function picture(size, isFlat) {
  const png = new PNG(size);
  if (!isFlat) png.data.fill(255, 0, 4);
  return () => [200, PNG.sync.write(png)];
}

it('passes a probe with only a snapshot, and says which steps cannot run', async () => {
  const { code, stdout } = await tryRoutes({});
  expect(code).to.equal(0);
  expect(stdout).to.match(/missing +POST \/time\n +Cannot run: "time is paused"/);
  expect(stdout).to.match(/missing +opaque.*\n +Cannot run: "is not covered"/);
  expect(stdout).to.match(/not tried +POST \/tap/);
});

it('sends a whole probe no input, and leaves its size as it was', async () => {
  let viewport = VIEWPORT;
  const done = () => [200, {}];
  const routes = {
    snapshot: () => [200, { viewport, frame: 1, nodes: NODES }],
    resize: (size) => done((viewport = size)),
    screenshot: picture({ width: 160, height: 120 }),
    command: () => [500, { error: 'No such command' }],
    ...Object.fromEntries(['tap', 'type', 'press', 'key', 'pointer', 'time'].map((route) => [route, done])),
  };
  const { code, stdout, posted } = await tryRoutes(routes, '--json');
  expect(code).to.equal(0);
  expect(
    JSON.parse(stdout).checks.filter(({ subject, result }) => subject.includes('/') && result === 'ok'),
  ).to.have.length(6);
  expect(viewport).to.deep.equal(VIEWPORT);
  expect(posted.filter(([route]) => !/resize|command/.test(route))).to.deep.equal([
    ['pointer', { type: 'move', x: -1, y: -1 }],
    ['time', { advance: 0 }],
  ]);
});

it('tries input when asked to', async () => {
  const { stdout } = await tryRoutes({ tap: () => [200, {}] }, '--input');
  expect(stdout).to.match(/ok +POST \/tap\nmissing +POST \/type\n +Cannot run: typing/);
});

it('fails answers that break the protocol', async () => {
  const { code, stdout } = await tryRoutes({
    resize: () => [200, {}],
    screenshot: picture(VIEWPORT, true),
    time: () => [200, 'done'],
    command: () => [404, {}],
  });
  expect(code).to.equal(1);
  expect(stdout).to.match(/wrong +POST \/resize: after a resize to 72/);
  expect(stdout).to.match(/wrong +GET \/screenshot: .*one flat colour/);
  expect(stdout).to.match(/wrong +POST \/time: .*JSON object/);
  expect(stdout).to.match(/wrong +POST \/command: .*Answer 501/);
});

it('names the field that is wrong in a snapshot, and posts nothing', async () => {
  const { code, stdout, posted } = await tryRoutes({ snapshot: () => [200, { viewport: VIEWPORT, nodes: [{}] }] });
  expect([code, posted]).to.deep.equal([1, []]);
  expect(stdout).to.include('nodes[0].shape must be an object');
});

it('waits for an app that is starting, and is undecided if it never does', async () => {
  let asked = 0;
  const snapshot = () => (asked++ ? [200, { viewport: VIEWPORT, nodes: NODES }] : [503, {}]);
  expect((await tryRoutes({ snapshot })).code).to.equal(0);
  expect((await tryRoutes({ snapshot: () => [503, {}] }, '--timeout', '300')).code).to.equal(2);
});
