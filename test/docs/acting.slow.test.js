// Runs the samples of docs/acting.md, taken from the page itself.
const { it } = require('node:test');
const { expect } = require('chai');
const mb = require('../../src');
const { expectExit } = require('../helpers/expectations');
const { featureWith, linkedProject } = require('../helpers/project');
const { html, serve } = require('../helpers/servers');
const pages = require('./pages');

const doc = pages.textOf('docs/acting.md');
const samplesIn = (language) => pages.samplesIn('docs/acting.md', language);

const HOME = `<meta name="viewport" content="width=device-width">
<style>
  #tip, #moon { display: none } :hover + #tip { display: inline }
  @media (prefers-color-scheme: dark) and (prefers-reduced-motion) and (pointer: coarse) { #moon { display: block } }
</style>
<h1 data-testid="heading">Your tasks</h1><p id="moon" data-testid="moon">Night</p>
<form method="post" action="/session">
  <input data-testid="email" name="email"><input data-testid="password" name="password" type="password">
  <input data-testid="rememberMe" type="checkbox"><button>Sign in</button>
</form>
<input data-testid="title"><input data-testid="due" type="date"><button data-testid="save" disabled>Save</button>
<select data-testid="priority"><option>Low<option>High</select>
<label>Attachment <input type="file" data-testid="attachment" onchange="message.textContent = files[0].name"></label>
<input type="range" data-testid="volume"><a data-testid="export" href="/" download="orders.csv">Export</a>
<b id="month" data-testid="month"></b><script>month.textContent = new Date().toLocaleString([], { month: 'long' })</script>
<p><b data-testid="help">Help</b><i id="tip" data-testid="tip">Tip</i></p>
<p id="card" data-testid="card" draggable="true">Buy milk</p>
<div data-testid="done_column" ondragover="return false" ondrop="this.append(card); return false">Done</div>
<button data-testid="delete" onclick="if (confirm('Sure?')) message.textContent = 'Deleted'">Delete</button>
<a data-testid="terms" href="/terms" target="_blank">Terms</a><p id="message" data-testid="message"></p>
<p style="margin-top:2000px"><a data-testid="back-to-top" href="#">Top</a></p>`;

const SIGNED_IN = '<p data-testid="message">Welcome</p><button data-testid="sign-out">Sign out</button>';

function app({ url, headers }, response) {
  if (url === '/session') return response.writeHead(303, { location: '/tasks', 'set-cookie': 'session=1' }).end();
  if (url === '/private') return html(response, 'Not found', {}, 404);
  if (url !== '/tasks') return html(response, HOME);
  return headers.cookie ? html(response, SIGNED_IN) : html(response, 'Who are you?', {}, 401);
}

const STEPS = `const { Given, Then, When } = require('@cucumber/cucumber');
const { expect } = require('chai');
Then('the server knows the client', async function () {
  expect((await this.testContext.client().fetch('/tasks')).status).to.equal(200);
});`;

it('every step and the config run, with the command that the page gives', async () => {
  const { url } = await serve(app);
  const isConfig = (sample) => sample.includes('module.exports');
  const project = linkedProject({
    'multibound.config.js': samplesIn('js').find(isConfig),
    'features/steps.js': [STEPS, ...samplesIn('js').filter((sample) => !isConfig(sample))].join('\n'),
    'features/a.feature': featureWith({
      ...Object.fromEntries(samplesIn('gherkin').map((steps, index) => [`@needs:browser Sample ${index}`, steps])),
      '@needs:playwright Own steps':
        'When a task is planned\nAnd a note is attached\nThen "message" has the text "note.txt"',
      Session: 'Given Ada is back\nThen the server knows the client',
      Command: 'Given Ada is signed in\nThen the server knows the client',
      '@needs:browser Cookies': 'Given Ada has a session\nAnd the page "/tasks" is open\nThen "sign out" is shown',
    }),
  });
  const args = samplesIn('sh')[0].trim().split(' ').slice(2);
  const result = await project.multibound(args, { APP_URL: url, MULTIBOUND_TIMEOUT: '20000' });
  expectExit(result, 0, `${samplesIn('gherkin').length + 6} passed, 0 failed`);
});

it('the TypeScript sample compiles', async () => {
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true };
  const [sample] = samplesIn('ts');
  const project = linkedProject({ 'tsconfig.json': { compilerOptions, files: ['suite.ts'] }, 'suite.ts': sample });
  expectExit(await project.exec(process.execPath, ['node_modules/typescript/bin/tsc']), 0);
});

it('the table of capabilities agrees with the kinds', () => {
  const kinds = [
    mb.chromiumClient(),
    mb.webDriverClient({ driver: mb.chromedriver() }),
    mb.androidClient(),
    mb.androidClient({ artifactsIn: 'native' }),
    mb.inMemoryClient(() => undefined),
  ];
  const rows = [...doc.matchAll(/^\| `([\w-]+)` +\|[^|]+\|(.*)\|$/gm)];
  expect(rows).to.have.length(13);
  for (const [, capability, cells] of rows) {
    const documented = cells.split('|').map((cell) => /^(yes|in )/.test(cell.trim()));
    expect(documented, capability).to.deep.equal(kinds.map(({ capabilities }) => capabilities.includes(capability)));
  }
});
