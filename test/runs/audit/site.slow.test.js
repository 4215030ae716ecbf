const { readFileSync } = require('node:fs');
const { describe, it } = require('node:test');
const { expect } = require('chai');
const { XMLParser } = require('fast-xml-parser');
const { PNG } = require('pngjs');
const { launch } = require('../../../src/contexts/clients/chromium/launch');
const { checkSoundness } = require('../../../src/entries/matching/check-soundness');
const { expectExit } = require('../../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../../helpers/project');
const { html, serve } = require('../../helpers/servers');

const STYLE = '<style>.tight { width: 60px; overflow: hidden; white-space: nowrap }</style>';
const tight = (name, text = 'Two for the price of one') => `<p class="tight ${name}">${text}</p>`;
const links = (...hrefs) => hrefs.map((href) => `<a href="${href}">Go</a>`).join(' ');
const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const json = (value) => (response) => response.end(JSON.stringify(value));

/** A page is its HTML, or a function that answers. */
async function serveSite(pages) {
  const asked = [];
  const served = await serve((request, response) => {
    asked.push(request.url);
    const page = pages[request.url];
    if (typeof page === 'function') return page(response, request);
    return html(response, STYLE + (page ?? 'Not found'), {}, page === undefined ? 404 : 200);
  });
  return { ...served, asked, pages };
}

const audit = (project, url, ...flags) => project.multibound(['audit', '--timeout', '0', '--url', url, ...flags]);
const namesOf = (places) => places.map(({ name }) => name);

async function auditAsJson(url, ...flags) {
  const project = linkedProject({});
  const result = await audit(project, url, ...flags, '--json');
  expect(result.stdout, result.stderr).to.match(/^\{/);
  return { project, ...result, ...JSON.parse(result.stdout) };
}

describe('an audit of many pages', () => {
  it('crawls what is a page of the site, and nothing else', async () => {
    const elsewhere = await serveSite({ '/': 'Elsewhere' });
    const home = `${links('/private', '/away', '/bye', '/feed', '/export', '/again', '#top', '#/cart', elsewhere.url)}
      <a href="/leave">Abmelden</a> <a href="/item" data-method="delete">X</a> <form action="/form"><button>Go</button></form>
      <div id="host"></div> <script>host.attachShadow({ mode: 'open' }).innerHTML = '${links('/shadow')}'</script>
      <script>if (location.hash === '#/cart') document.write('${tight('cart')}')</script>`;
    const site = await serveSite({
      '/': (response) => html(response, STYLE + home, { 'set-cookie': 'user=ada' }),
      '/private': (response, { headers }) => html(response, 'Hello', {}, headers.cookie ? 200 : 403),
      '/shadow': 'Found',
      '/away': redirect(elsewhere.url),
      '/bye': redirect('/logout'),
      '/again': redirect('/private'),
      '/feed': (response) => response.setHeader('content-type', 'application/json').end('{}'),
      '/export': (response) => html(response, 'Saved', { 'content-disposition': 'attachment' }),
    });
    const result = await auditAsJson(site.url, '--crawl', '20');
    expect(namesOf(result.pages), result.stderr).to.have.members(['/', '/private', '/#/cart', '/shadow']);
    expect(result.unopened).to.deep.equal([]);
    expect(result.faults.map(({ pages }) => namesOf(pages))).to.deep.equal([['/#/cart']]);
    expect(site.asked.filter((path) => /leave|item|form|logout/.test(path))).to.deep.equal([]);
    expect(elsewhere.asked).to.deep.equal([]);
    expect(result.stderr).to.include('Page 2 of at most 20: /private: sound');
  });

  it('lists a page that is missing or hangs, goes on to its limit, and is undecided', async () => {
    const site = await serveSite({
      '/': links('/missing', '/hangs', '/fine', '/beyond'),
      '/hangs': '<script>for (;;);</script>',
      '/fine': 'Fine',
    });
    const result = await auditAsJson(site.url, '--crawl', '4');
    expect([result.code, namesOf(result.pages), namesOf(result.unopened), result.unvisited]).to.deep.equal([
      2,
      ['/', '/fine'],
      ['/missing', '/hangs'],
      1,
    ]);
    expect(result.project.read('reports/audit.xml')).to.include('<error message="the server answered HTTP 404"');
  });

  it('reports a shared fault once, and each fault with its widths and a picture', async () => {
    const header = (text) => `<header>${tight('user', text)}</header>`;
    const site = await serveSite({
      '/a': header('&lt;script>alert(1)&lt;/script> ]]&gt;'),
      '/b': `${header()}<div style="height: 3000px"></div><button style="background: #00f">Buy</button>
        <style>@media (min-width: 401px) and (max-width: 420px) { button { width: 600px } }</style>`,
    });
    const { code, faults, project } = await auditAsJson(
      `${site.url}/a`,
      '--url',
      `${site.url}/b`,
      '--widths',
      '380-440',
      '--step',
      '30',
    );
    expect(code).to.equal(1);
    expect(faults.map(({ pages, widths }) => [namesOf(pages), widths])).to.deep.equal([
      [['/a', '/b'], [{ from: 380, to: 440 }]],
      [['/b'], [{ from: 401, to: 420 }]],
    ]);
    const { height, data } = PNG.sync.read(readFileSync(project.path(faults[1].picture)));
    expect(height).to.be.below(300);
    for (const colour of ['0000ffff', 'd1242fff']) expect(data.includes(colour, 0, 'hex'), colour).to.equal(true);

    expect(project.read('reports/audit.html')).to.include('data:image/png').and.not.to.include('<script');
    expect(project.read('reports/audit.md'))
      .to.include('(audit-pictures/fault-2.png)')
      .and.to.include('widths 401 to 420');
    const { testsuites } = new XMLParser({ ignoreAttributes: false }).parse(project.read('reports/audit.xml'));
    expect(testsuites['@_failures']).to.equal('2');
  });

  it('needs an exception to match on one page only', async () => {
    const site = await serveSite({ '/a': `Hello <div data-testid="offer">${tight('')}</div>`, '/b': 'Fine' });
    const result = await audit(
      linkedProject({}),
      `${site.url}/a`,
      `${site.url}/b`,
      '--except',
      'offer',
      '--except',
      'ofer',
    );
    expectExit(result, 2, 'No faults in 2 pages', 'Nothing on any page has the name "ofer"');
    expect(result.output).not.to.include('"offer"');
  });

  it('audits the stories of a Storybook once they have rendered', async () => {
    // As Storybook's preview does it.
    const story = (shows, content) => `<body class="sb-show-preparing-story">
      <div class="sb-errordisplay" hidden><h1 id="error-message">No theme</h1></div><div id="storybook-root"></div>
      <script>setTimeout(() => {
        document.body.className = 'sb-show-${shows}';
        document.querySelector('#storybook-root').innerHTML = '${content}';
      }, 300)</script>`;
    const stories = {
      late: story('main', tight('label')),
      broken: story('errordisplay', ''),
      empty: story('main', '<hr>'),
      hidden: story('main', '<p hidden>Lost</p>'),
    };
    const entries = Object.keys(stories).map((id) => ({ id, kind: 'Tag', name: id }));
    const site = await serveSite({
      '/ui/stories.json': json({
        stories: { ...entries, a: { id: 'a', type: 'docs' }, b: { id: 'b', parameters: { docsOnly: true } } },
      }),
      ...Object.fromEntries(entries.map(({ id }) => [`/ui/iframe.html?id=${id}&viewMode=story`, stories[id]])),
    });
    const { faults, unopened, skipped } = await auditAsJson(`${site.url}/ui/?path=/story/late`, '--storybook');
    expect(faults.map(({ kind, pages }) => [kind, ...namesOf(pages)])).to.deep.equal([
      ['cut off', 'Tag: late'],
      ['other', 'Tag: hidden'],
    ]);
    expect(unopened.map(({ reason }) => reason)).to.deep.equal(['Storybook shows an error: No theme']);
    expect(namesOf(skipped)).to.deep.equal(['Tag: empty']);
    expectExit(await audit(linkedProject({}), site.url, '--storybook'), 2, 'There is no Storybook at');
  });
});

describe('known faults', () => {
  const orders = (hash, ids, more = '') =>
    `<main class="css-${hash}">${ids.map((id) => `<div id="order-${id}" class="order">${tight('', `Order number ${id}`)}</div>`).join('')}${more}</main>`;

  it('outlive new data and a new build, in the command, the step and the matcher', async () => {
    const site = await serveSite({ '/': orders('1a2b3c', [1]) });
    const project = linkedProject({
      'multibound.config.js': configWith(
        `page: { server: mb.deployedServer({ url: '${site.url}' }), client: mb.chromiumClient() }`,
        "knownFaults: 'known.json', timeout: 0",
      ),
      'features/a.feature': featureWith({
        Sound: 'Then the layout is sound\nAnd the layout is sound at every width from 400 to 402',
      }),
    });
    expectExit(await audit(project, site.url, '--known', 'known.json'), 2, 'known.json: there is no such file');
    expectExit(await audit(project, site.url, '--known', 'known.json', '--update'), 0, 'Wrote known.json: 1 new');

    site.pages['/'] = `<p>A banner</p>${orders('9z8y7x', [204, 205, 206])}`;
    expectExit(await audit(project, site.url, '--config'), 0, '1 seen, 0 gone');
    expectExit(await project.multibound(['run']), 0, '1 passed');

    const chromium = await launch({});
    try {
      const page = await chromium.browser.newPage();
      const options = { knownFaults: project.path('known.json'), timeout: 0, out: project.path('out') };
      const failureWith = async (body) => {
        site.pages['/'] = body;
        await page.goto(site.url);
        return (await checkSoundness(page, options))?.message;
      };
      expect(await failureWith(orders('5d6e7f', [7]))).to.equal(undefined);
      expect(await failureWith(orders('5d6e7f', [7], tight('total')))).to.match(
        /^1 layout failure.*\n.*p\.tight\.total/,
      );
    } finally {
      await chromium.close();
    }

    site.pages['/'] = 'Mended';
    expectExit(
      await audit(project, site.url, '--config', '--crawl', '1'),
      0,
      'Known faults that are gone',
      'div#order-*.order',
    );
  });

  it('hide nothing new in the same box, in another column, or in a nameless neighbour', async () => {
    const page = (text) => `<div style="width: 90px; overflow: hidden; white-space: nowrap">
        <h2>A heading that is too long</h2><p>${text}</p></div>
      <table><tr><td>${tight('')}<td>${tight('', text)}</table>
      <section>${tight('')}</section><section>${tight('', text)}</section>`;
    const site = await serveSite({ '/': page('Ok') });
    const project = linkedProject({});
    expectExit(await audit(project, site.url, '--known', 'known.json', '--update'), 0, '3 new');
    site.pages['/'] = page('Now this is too long as well');
    const { stdout } = await audit(project, site.url, '--known', 'known.json', '--json');
    expect(
      JSON.parse(stdout).faults.map(({ problem }) => /2 elements have|more like it|Now this/.test(problem)),
    ).to.deep.equal([true, true, true, true]);
  });
});
