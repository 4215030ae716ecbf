// Runs the samples of docs/acting.md and docs/signing-in.md, taken from the pages themselves.
const { it } = require('node:test');
const { expectExit } = require('../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../helpers/project');
const { html, serve } = require('../helpers/servers');
const pages = require('./pages');

const samplesIn = (language) =>
  ['docs/acting.md', 'docs/signing-in.md'].flatMap((page) => pages.samplesIn(page, language));

const HOME = `<meta name="viewport" content="width=device-width">
<form method="post" action="/session">
  <input data-testid="email" name="email"><input data-testid="password" name="password" type="password">
  <input data-testid="rememberMe" type="checkbox"><button>Sign in</button>
</form>
<input data-testid="title"><input data-testid="due" type="date">
<select data-testid="priority"><option>Low<option>High</select>
<label>Attachment <input type="file" data-testid="attachment" onchange="message.textContent = files[0].name"></label>
<input type="range" data-testid="volume"><a data-testid="export" href="/" download="orders.csv">Export</a>
<b id="month" data-testid="month"></b><script>month.textContent = new Date().toLocaleString([], { month: 'long' })</script>
<p id="card" data-testid="card" draggable="true">Buy milk</p>
<div data-testid="done_column" ondragover="return false" ondrop="this.append(card); return false">Done</div>
<button data-testid="delete" onclick="if (confirm('Sure?')) message.textContent = 'Deleted'">Delete</button>
<a data-testid="terms" href="/terms" target="_blank">Terms</a><p id="message" data-testid="message"></p>
<p style="margin-top:2000px"><a data-testid="back-to-top" href="#">Top</a></p>`;

const SIGNED_IN = '<p data-testid="message">Welcome</p><button data-testid="sign-out">Sign out</button>';

function app({ url, headers }, response) {
  if (url === '/session') return response.writeHead(303, { location: '/tasks', 'set-cookie': 'session=1' }).end();
  if (url !== '/tasks') return html(response, HOME);
  return headers.cookie ? html(response, SIGNED_IN) : html(response, 'Who are you?', {}, 401);
}

const STEPS = `const { Given, Then, When } = require('@cucumber/cucumber');
const { expect } = require('chai');
Then('the server knows the client', async function () {
  expect((await this.testContext.client().fetch('/tasks')).status).to.equal(200);
});`;

const CLIENT = `mb.chromiumClient({ commands: {
  async 'sign in'({ screen }, { email, password }) {
    await screen.type('email', email);
    await screen.type('password', password);
    await screen.press('Enter');
    await screen.text('sign out');
  },
} })`;

it('every step runs', async () => {
  const { url } = await serve(app);
  const project = linkedProject({
    'multibound.config.js': configWith(`browser: { server: mb.deployedServer({ url: '${url}' }), client: ${CLIENT} }`),
    'features/steps.js': [STEPS, ...samplesIn('js')].join('\n'),
    'features/a.feature': featureWith({
      ...Object.fromEntries(samplesIn('gherkin').map((steps, index) => [`Sample ${index}`, steps])),
      Session: 'Given Ada is back\nThen the server knows the client',
      Command: 'Given Ada is signed in\nThen the server knows the client',
      Cookies: 'Given Ada has a session\nAnd the page "/tasks" is open\nThen "sign out" is shown',
    }),
  });
  const result = await project.multibound(['run'], { MULTIBOUND_TIMEOUT: '20000' });
  expectExit(result, 0, `${samplesIn('gherkin').length + 3} passed, 0 failed`);
});

it('the TypeScript sample compiles', async () => {
  const compilerOptions = { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true };
  const [sample] = samplesIn('ts');
  const project = linkedProject({ 'tsconfig.json': { compilerOptions, files: ['suite.ts'] }, 'suite.ts': sample });
  expectExit(await project.exec(process.execPath, ['node_modules/typescript/bin/tsc']), 0);
});
