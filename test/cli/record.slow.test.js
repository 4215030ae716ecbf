const { describe, it } = require('node:test');
const { expect } = require('chai');
const { readDrawing } = require('../../src/specs/drawing/read-drawing');
const { cornersIn, cornersOfRect, rect, svg } = require('../helpers/drawings');
const { expectExit } = require('../helpers/expectations');
const { Project, linkedProject } = require('../helpers/project');
const { html, placed, serve, servePage } = require('../helpers/servers');

const ODD_NAMES = ['cell-1', 'a.b', 'a', "it's <b> | & \\ é", '7'];
const PAGE = [
  placed('zebra', 100, 100, 200, 50),
  ...ODD_NAMES.map((name, index) => placed(name, 400, 60 * index, 4, 40, `rotate:${index * 20}deg`)),
  `<div style="position:absolute;top:400px;width:90px;height:90px;overflow:hidden">${placed('cut', 30, 30, 100, 100, 'rotate:30deg')}</div>`,
  placed('twin', 0, 0, 9, 9) + placed('twin', 0, 300, 9, 9),
  placed('gone', 0, 0, 9, 9, 'display:none'),
].join('');

describe('record', () => {
  it('draws an inner and an outer that the page then meets, the same each time', async () => {
    const [{ url }, project] = [await servePage(PAGE), new Project()];
    const record = (...more) =>
      project.multibound([
        'record',
        '--url',
        url,
        '--out',
        'a.svg',
        '--viewport',
        '1000x1000',
        '--margin',
        '5',
        ...more,
      ]);
    expectExit(await record(), 0, 'Recorded 9 artifacts', '"gone" is left out: it is not displayed');
    const drawing = readDrawing(project.path('a.svg'));
    expect(drawing.warnings).to.deep.equal([]);
    expect(drawing.select('zebra').map(cornersIn)).to.deep.equal([
      cornersOfRect(95, 95, 210, 60),
      cornersOfRect(105, 105, 190, 40),
    ]);
    expectExit(await project.multibound(['check', 'a.svg', '--url', url]), 0, 'Passed: 18 rules');

    const first = project.read('a.svg');
    project.write({ 'a.svg': 'mine' });
    expectExit(await record(), 2, 'Add --force');
    expect(project.read('a.svg')).to.equal('mine');
    expectExit(await record('--force'), 0);
    const withoutPicture = (text) => text.replace(/base64,[^"]+/, '');
    expect(withoutPicture(project.read('a.svg'))).to.equal(withoutPicture(first));
  });

  it('reports a redirect, and draws only the chosen names', async () => {
    const { url } = await serve((request, response) =>
      request.url === '/tasks' ? html(response, '', { location: '/sign-in' }, 302) : html(response, PAGE),
    );
    const project = new Project();
    const result = await project.multibound(['record', '--url', `${url}/tasks`, '--out', 'a.svg', '--only', 'zebra']);
    expectExit(result, 0, 'redirected to /sign-in', 'Recorded 1 artifact ');
    expectExit(await project.multibound(['rules', 'a.svg', '--arranged']), 0, '"zebra" is at least 100 by 25');
  });
});

describe('init', () => {
  it('writes names of any kind so that they run', async () => {
    const project = linkedProject({
      'cucumber.js': 'module.exports = { default: {} };',
      'features/layout.feature': 'Feature: Mine\n',
    });
    expectExit(
      await project.multibound(['init', '--url', (await servePage(PAGE)).url]),
      0,
      'Wrote features/layout-2.feature',
      'Kept cucumber.js',
    );
    expect(project.read('features/layout.feature')).to.equal('Feature: Mine\n');
    expectExit(await project.multibound(['run']), 0, '1 passed');
    expectExit(await project.multibound(['lint']), 0);
    expectExit(await project.multibound(['init']), 2, 'multibound.config.js already exists');
  });

  it('writes a feature that still holds once a changed page is recorded again', async () => {
    const [page, project] = [await servePage(placed('old', 0, 0, 50, 50)), linkedProject()];
    expectExit(await project.multibound(['init', '--url', page.url]), 0);
    page.body = placed('new', 90, 0, 50, 50);
    expectExit(await project.multibound(['record', '--url', page.url, '--out', 'specs-svg/Page.svg', '--force']), 0);
    expectExit(await project.multibound(['run']), 0, '1 passed');
  });

  it('falls back on landmarks and named controls', async () => {
    const page = await servePage(
      `<header><h1>Shop</h1></header><main><button>Let's "buy"</button><a href="#">More</a><a href="#">More</a></main>`,
    );
    const project = linkedProject();
    expectExit(await project.multibound(['init', '--url', `${page.url}/a/page?x=1`]), 0, 'around 7 artifacts');
    expect(project.read('multibound.config.js')).not.to.include('artifacts');
    expect(project.read('features/layout.feature')).to.include('shapes are arranged as in "Page.svg"');
    expectExit(await project.multibound(['run']), 0);
    expectExit(await project.multibound(['check', 'specs-svg/Page.svg', '--url', page.url]), 0);
    page.body += '<style>button { translate: 0 300px }</style>';
    expectExit(await project.multibound(['run'], { MULTIBOUND_TIMEOUT: '0' }), 1, '"let s buy button"');
  });
});

it('restyle changes no file when one of them is bad', async () => {
  const drawing = svg(rect('a.outer', 0, 0, 9, 9));
  const project = new Project({ 'a.svg': drawing, 'b.svg': '<svg' });
  expectExit(await project.multibound(['restyle', 'a.svg', 'b.svg']), 2, 'b.svg:1');
  expect(project.read('a.svg')).to.equal(drawing);
  expectExit(await project.multibound(['restyle', 'a.svg']), 0, 'a.svg: restyled');
  expect(project.read('a.svg')).to.include('stroke-dasharray').and.include('>a.outer</text>');
});
