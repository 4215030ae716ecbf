const { describe, it } = require('node:test');
const { expect } = require('chai');
const { configWith, featureWith, linkedProject } = require('../../helpers/project');
const { html, serve } = require('../../helpers/servers');
const { replaced, reuseCases, wiped } = require('./reuse-suite');

const added = (tag, src) =>
  `await new Promise((onload) => document.body.append(Object.assign(document.createElement('${tag}'), { src: '${src}', onload })))`;

describe('a Chromium client with reusePage', () => {
  reuseCases({
    'an answer with a version for its ETag': wiped("await (await fetch('/api/tagged')).text()"),
    'a permanent redirect': wiped("await fetch('/api/moved')"),
    'a cached picture': wiped(added('img', '/avatar.svg')),
    'a script that is cached for a short time': wiped(added('script', '/settings.js')),
    "another origin's cookie": wiped("await fetch('OTHER/sign-in', { mode: 'no-cors', credentials: 'include' })"),
    'a frame of the same origin': wiped(added('iframe', '/frame')),
    'a request that was put off until the page goes': wiped("fetchLater('/late')"),
    'a page that asks before it is left': replaced('onbeforeunload = (event) => event.preventDefault()', {
      steps: '"text" is tapped',
    }),
    'a request with no answer yet': replaced("fetch('/late', { keepalive: true })", { awaits: '/late' }),
    "an earlier page's beacon with no answer yet": replaced("onpagehide = () => navigator.sendBeacon('/late')", {
      steps: 'the page "/second" is open',
      awaits: '/late',
    }),
    'a frame of another origin': replaced(added('iframe', 'OTHER/frame')),
    'a visit to another origin': replaced("onclick = () => (location = 'OTHER/frame')", {
      steps: '"text" is tapped',
      act: async (scenario) => scenario.perform('"text" is not shown'),
    }),
    'a worker': replaced("new Worker('/worker.js')", { awaits: '/worker.js' }),
    'a shared worker': replaced("new SharedWorker('/worker.js')", { awaits: '/worker.js' }),
    'a service worker': replaced("await navigator.serviceWorker.register('/worker.js')"),
    'a popup': replaced("open('/second', '', 'noopener')", { awaits: '/second' }),
    'a dialog': replaced("alert('a')"),
    'a download': replaced("onclick = () => (location = '/file')", {
      steps: ['"text" is tapped', '"file.txt" is downloaded'],
    }),
    'HTTP authentication': replaced(
      "const request = new XMLHttpRequest(); request.open('GET', '/basic', false, 'a', 'b'); request.send()",
    ),
    'client hints': replaced('', { headers: { 'accept-ch': 'Sec-CH-DPR' } }),
    'a permission': replaced('', {
      act: async (scenario) => (await scenario.client().page()).context().grantPermissions(['geolocation']),
    }),
    'dark mode': replaced('', { act: (scenario) => scenario.client().emulate({ colorScheme: 'dark' }) }),
    'a locale': replaced('', { setUp: 'the locale is "de-DE"' }),
    'a second client': replaced('', { act: (scenario) => scenario.client('B').visit('/second') }),
  });

  describe('in a run', () => {
    /** A new context has an empty cache, so the script is asked for once in each. */
    async function contextsIn(run, firstStep = '"text" is shown') {
      let contexts = 0;
      const { url } = await serve(({ url: path }, response) => {
        if (path !== '/a.js') return html(response, '<script src="/a.js"></script><p data-testid="text">Text</p>');
        contexts++;
        response.writeHead(200, { 'cache-control': 'max-age=86400' }).end();
      });
      const target = `gate: { server: mb.deployedServer({ url: '${url}' }), client: mb.chromiumClient({ reusePage: true }) }`;
      const project = linkedProject({
        'multibound.config.js': configWith(target, 'timeout: 500'),
        'features/a.feature': featureWith({ first: `Then ${firstStep}`, second: 'Then "text" is shown' }),
      });
      const { output } = await run(project, url);
      return { contexts, output };
    }

    for (const [name, expected, ...how] of [
      ['reuses the page', 1, (project) => project.cucumber()],
      ['does not after a step has failed', 2, (project) => project.cucumber(), '"text" is not shown'],
      ['does not with a trace', 2, (project) => project.multibound(['run', '--target', 'gate', '--trace'])],
      ['does not under the gate', 2, (project, url) => project.multibound(['gate', '--url', url])],
    ]) {
      it(name, async () => {
        const { contexts, output } = await contextsIn(...how);
        expect(contexts, output).to.equal(expected);
      });
    }
  });
});
