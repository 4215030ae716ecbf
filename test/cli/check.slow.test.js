const { chmodSync } = require('node:fs');
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { pageOpener } = require('../helpers/clients');
const { chromedriver } = require('../../src');
const { freePort, startService } = require('../../src/support/processes/start-service');
const { box, rect, svg } = require('../helpers/drawings');
const { expectExit, processesUsing, until } = require('../helpers/expectations');
const { Project, newFolder } = require('../helpers/project');
const { html, placed, serve, servePage } = require('../helpers/servers');

const openPage = pageOpener();
const SPEC = svg(
  `${rect('home.icon.outer', 10, 10, 110, 110)}\n${rect('home.icon.inner', 23, 23, 50, 50)}`,
  'viewBox="0 0 800 600"',
);
const project = (files) => new Project({ 'a.svg': SPEC, ...files });

describe('rules', () => {
  it('prints corners from 0 to 1', async () => {
    const { stdout } = await project().multibound(['rules', 'a.svg', '--key', 'home icon outer', '--json']);
    const [top, bottom] = [0.016666667, 0.2];
    const corners = [
      [0.0125, top],
      [0.15, top],
      [0.15, bottom],
      [0.0125, bottom],
    ];
    expect(JSON.parse(stdout)).to.deep.equal({
      rules: [{ name: 'home.icon.outer', kind: 'outer', corners, line: 2 }],
      warnings: [],
    });
  });

  it('exits 2 for bad arguments', async () => {
    for (const args of [
      [],
      ['rules'],
      ['rules', '.'],
      ['rules', 'a.svg', '--key', 'x'],
      ['nope'],
      ['check', 'a.svg'],
      ['check', 'a.svg', '--viewport', '9'],
    ]) {
      const result = await project().multibound(args);
      expectExit(result, 2);
      expect(result.stdout).to.equal('');
    }
  });
});

describe('check --shapes', () => {
  const check = (shape, ...args) =>
    project({ 's.json': { viewport: { width: 800, height: 600 }, shapes: { 'home icon': shape } } }).multibound([
      'check',
      'a.svg',
      '--shapes',
      's.json',
      ...args,
    ]);

  it('warns of an unknown field', async () => {
    const nodes = [{ name: 'home icon', shape: box(20, 20, 96, 96), visble: false }];
    const withTypo = project({ 's.json': { viewport: { width: 800, height: 600 }, nodes } });
    expectExit(await withTypo.multibound(['check', 'a.svg', '--shapes', 's.json']), 0, /unknown field "visble"/);
  });

  it('passes, and prints the slack tightest first', async () => {
    expectExit(
      await check(box(20, 20, 96, 96), '--slack'),
      0,
      /3 px {2}"home.icon" in home.icon.inner \(a.svg:3\)\n +4 px {2}"home.icon" in home.icon.outer/,
      'Passed: 2 rules',
    );
  });

  it('fails, and writes the drawing to --out', async () => {
    expectExit(
      await check(box(20, 20, 101, 96), '--out', 'here'),
      1,
      'its right edge must move 1 px left',
      'Failure drawing: here/a-failure.svg',
    );
    expectExit(await check(box(20, 20, 101, 96), '--tolerance', '1'), 0);
    expect(JSON.parse((await check(box(20, 20, 101, 96), '--json')).stdout)).to.include({ passed: false });
  });

  it('refuses what is no number', async () => {
    expectExit(
      await check(box(null, 20, 96, 96)),
      2,
      's.json: shapes["home icon"].x must be a finite number, but is null',
    );
    expectExit(await check(box(20, 20, '96', 96)), 2, 'width must be a finite number, but is "96"');
    expectExit(await check(box(20, 20, -1, 96)), 2, 'width must be at least 0');
    expectExit(
      await project({ 's.json': '{\n"a": 1,\n}' }).multibound(['check', 'a.svg', '--shapes', 's.json']),
      2,
      's.json:3: not valid JSON',
    );
  });
});

describe('check --url', () => {
  const check = (url, env, timeout = '0') =>
    project().multibound(['check', 'a.svg', '--url', url, '--timeout', timeout], env);
  const good = placed('home-icon', 20, 20, 96, 96);

  it('exits 0 for a page that conforms, and 1 for a missing, hidden or ambiguous artifact', async () => {
    expectExit(await check((await servePage(good)).url), 0, 'Passed: 2 rules at 800 by 600');
    expectExit(await check((await servePage('<p>empty')).url), 1, 'it is missing');
    expectExit(
      await check((await servePage(placed('home-icon', 20, 20, 96, 96, 'opacity:0'))).url),
      1,
      'it is transparent',
    );
    expectExit(await check((await servePage(good + good)).url), 1, 'it is ambiguous');
  });

  it('exits 2 for a refused connection, an error page and no browser', async () => {
    expectExit(await check(`http://127.0.0.1:${await freePort()}`), 2, 'connection refused');
    expectExit(await check((await serve((_, response) => html(response, good, {}, 503))).url), 2, 'HTTP 503');
    expectExit(await check('http://127.0.0.1/', { MULTIBOUND_BROWSER: 'nothing' }), 2, 'No browser');
    expectExit(await check('localhost:3000'), 2, 'Start it with http://');
  });

  it('exits 2 for a browser that crashes at the start, or later', async () => {
    const crashing = new Project({ browser: '#!/bin/sh\nkill -SEGV $$\n' });
    chmodSync(crashing.path('browser'), 0o755);
    expectExit(
      await check('http://127.0.0.1/', { MULTIBOUND_BROWSER: crashing.path('browser') }),
      2,
      'crashed or did not start',
    );

    let loaded = false;
    const { url } = await serve(
      (request, response) => (
        (loaded ||= request.url === '/loaded'),
        html(response, `<body onload="fetch('/loaded')">`)
      ),
    );
    const TMPDIR = newFolder();
    const running = check(url, { TMPDIR }, '60000');
    await until(() => loaded);
    for (const pid of processesUsing(`--user-data-dir=${TMPDIR}`).slice(0, 1)) process.kill(Number(pid), 'SIGKILL');
    expectExit(await running, 2, 'The browser crashed');
  });

  it('lays the screenshot under the marks, in the right place', async () => {
    const failing = project();
    const { url } = await servePage(
      placed('home-icon', 400, 300, 96, 96) + placed('other', 600, 100, 50, 50, 'background:#00f'),
    );
    expectExit(await failing.multibound(['check', 'a.svg', '--url', url, '--timeout', '0']), 1);
    const page = await openPage();
    const pixels = await page.evaluate(async (source) => {
      const [left, top] = /viewBox="(\S+) (\S+)/.exec(source).slice(1).map(Number);
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(source)}` });
      await image.decode();
      const pen = new OffscreenCanvas(800, 600).getContext('2d');
      pen.drawImage(image, left, top);
      return [598, 601, 648, 651].map((x) => pen.getImageData(x, 125, 1, 1).data[0]);
    }, failing.read('reports/failures/a-failure.svg'));
    expect(pixels).to.deep.equal([255, 0, 0, 255]);
  });
});

describe('check --webdriver', () => {
  const through = (endpoint, url, capabilities, timeout = '0') =>
    project().multibound([
      'check',
      'a.svg',
      '--url',
      url,
      '--timeout',
      timeout,
      '--webdriver',
      endpoint,
      '--capabilities',
      JSON.stringify(capabilities),
    ]);

  it('passes, refuses a dead page, and tells of a session that is lost', async (t) => {
    const [port, capabilities] = [await freePort(), await chromedriver().capabilities()];
    const endpoint = `http://127.0.0.1:${port}`;
    const driver = await startService({
      title: 'driver',
      command: chromedriver().command(port),
      env: { TMPDIR: newFolder() },
      readyUrl: `${endpoint}/status`,
    });
    t.after(driver.close);
    expectExit(await through(endpoint, (await servePage(placed('home-icon', 20, 20, 96, 96))).url, capabilities), 0);
    expectExit(await through(endpoint, `http://127.0.0.1:${await freePort()}`, capabilities), 2, 'connection refused');

    let loaded = false;
    const { url } = await serve(
      (request, response) => (
        (loaded ||= request.url === '/loaded'),
        html(response, `<body onload="fetch('/loaded')">`)
      ),
    );
    const running = through(endpoint, url, capabilities, '60000');
    await until(() => loaded);
    await driver.close();
    expectExit(await running, 2, 'The WebDriver session was lost');
  });

  it('tells of a refused session, without the credentials', async () => {
    let authorization;
    const { port } = await serve((request, response) => {
      ({ authorization } = request.headers);
      response
        .writeHead(500)
        .end(JSON.stringify({ value: { error: 'session not created', message: 'no slot for hunter22 or key-9911' } }));
    });
    const result = await through(`http://me:hunter22@127.0.0.1:${port}/wd/hub`, 'http://127.0.0.1/', {
      'cloud:options': { accessKey: 'key-9911' },
    });
    expectExit(result, 2, 'refused a WebDriver session', 'no slot for [hidden] or [hidden]');
    expect(authorization).to.equal(`Basic ${btoa('me:hunter22')}`);
  });
});
