const { cpSync, existsSync } = require('node:fs');
const { join } = require('node:path');
const { freePort, startService } = require('../../dist/support/processes/start-service');
const { run } = require('../../scripts/lib/shell');
const { configWith, linkedProject, ROOT } = require('../../test/helpers/project');
const { servePage } = require('../../test/helpers/servers');
const { PLAYWRIGHT_TEST, playwrightConfig } = require('../lib/playwright');
const { ALL_BOXES, batchedCheck, grid } = require('./grid');
const { conforms, CUCUMBER, ROUNDS, scenarios } = require('./projects');
const { interleave, wholeProcess } = require('./timing');

/** Runs the project's 30 scenarios with fresh contexts, with one page, and in Playwright Test. */
async function race(work, peerName, url, files, workers = 1) {
  const target = (options) => `{ server: mb.deployedServer({ url: '${url}' }), client: mb.chromiumClient(${options}) }`;
  const project = linkedProject({
    'multibound.config.js': configWith(`fresh: ${target('')}, reusing: ${target('{ reusePage: true }')}`),
    'playwright.config.js': await playwrightConfig({ workers }),
    ...files,
  });
  const ours = (profile) =>
    wholeProcess(project, [CUCUMBER, '--profile', profile, ...(workers > 1 ? ['--parallel', String(workers)] : [])]);
  const [fresh, reusing, peer] = await interleave(
    ROUNDS,
    ours('fresh'),
    ours('reusing'),
    wholeProcess(project, PLAYWRIGHT_TEST),
  );
  return [
    [work, peerName, fresh, peer],
    [`${work}, \`reusePage\``, peerName, reusing, peer],
  ];
}

async function suiteWith(workers) {
  const layout = grid(20);
  const { url } = await servePage(layout.page);
  const files = {
    'specs-svg/grid.svg': layout.drawing,
    'features/grid.feature': scenarios(30, `Given the page "/" is open\n${conforms(layout)}`),
    'grid.spec.js': `const { test } = require('@playwright/test');
      for (let index = 0; index < 30; index++) test('number ' + index, async ({ page }) => {
        await page.goto('${url}');
        await (${batchedCheck})(${ALL_BOXES}, ${JSON.stringify(layout.boxes)});
      });`,
  };
  return race(`30 browser scenarios, ${workers} at a time`, 'Playwright Test, `evaluateAll`', url, files, workers);
}

/** A production build of the trial's React app, which is kept for the next run. It needs the npm registry. */
async function startReactApp() {
  const cwd = join(ROOT, '.tools', 'real-app');
  if (!existsSync(join(cwd, 'dist', 'index.html'))) {
    cpSync(join(ROOT, 'scripts/trials/real-app/app'), cwd, { recursive: true });
    run('npm', ['install', '--include=dev', '--ignore-scripts'], { cwd });
    run('npx', ['vite', 'build'], { cwd });
  }
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = { PORT: String(port), NODE_ENV: 'production' };
  const service = await startService({
    title: 'The app',
    command: [process.execPath, 'api.js'],
    cwd,
    env,
    readyUrl: url,
  });
  return { url, close: () => service.close() };
}

/** Both sign in once in each worker. */
async function signedIn() {
  const { url, close } = await startReactApp();
  const files = {
    'features/tickets.feature': scenarios(30, 'Given Ada is signed in\nThen "new ticket" has the text "New ticket"'),
    'features/steps.js': `require('@cucumber/cucumber').Given('Ada is signed in', function () {
      return this.testContext.client().session('ada', async ({ screen }) => {
        await screen.type('email', 'ada@example.test');
        await screen.type('password', 'correct horse');
        await screen.tap('sign in');
        await screen.text('new ticket');
      });
    });`,
    'tickets.spec.js': `const { test: base, expect } = require('@playwright/test');
      const test = base.extend({
        storageState: ({ session }, use) => use(session),
        session: [async ({ browser }, use) => {
          const page = await browser.newPage({ storageState: undefined });
          await page.goto('${url}');
          await page.getByLabel('Email').fill('ada@example.test');
          await page.getByLabel('Password').fill('correct horse');
          await page.getByTestId('signIn').click();
          await page.getByTestId('newTicket').waitFor();
          const state = await page.context().storageState();
          await page.close();
          await use(state);
        }, { scope: 'worker' }],
      });
      for (let index = 0; index < 30; index++) test('number ' + index, async ({ page }) => {
        await page.goto('${url}');
        await expect(page.getByTestId('newTicket')).toHaveText('New ticket');
      });`,
  };
  return race('30 signed-in scenarios on a React app', 'Playwright Test, `storageState`', url, files).finally(close);
}

module.exports = { suite: () => suiteWith(1), 'two-workers': () => suiteWith(2), 'signed-in': signedIn };
