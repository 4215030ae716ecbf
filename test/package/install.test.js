// These install from the npm registry, outside the checkout. `npm run test:node22` runs them on Cucumber 13.
const { cpSync, readdirSync, renameSync, rmSync, symlinkSync } = require('node:fs');
const { join } = require('node:path');
const { before, describe, it } = require('node:test');
const { expect } = require('chai');
const { expectExit } = require('../helpers/expectations');
const { Project, ROOT, featureWith } = require('../helpers/project');
const { placed, servePage } = require('../helpers/servers');

const CUCUMBER = process.env.TEST_CUCUMBER ? [`@cucumber/cucumber@${process.env.TEST_CUCUMBER}`] : [];
const PACKED = ['package.json', 'README.md', 'CONTRIBUTING.md', 'LICENSE', 'docs'];
const BUILD_TOOLS = ['typescript', '@types/node', 'esbuild', 'globals', 'dom-accessibility-api'];
const sources = {};
const latest = {};

const shopWith = (buyAt) => placed('logo', 0, 100, 60, 40) + placed('buy-now', buyAt, 100, 120, 40);

async function succeed(project, command, ...args) {
  const result = await project.exec(command, args);
  expect(result.code, result.output).to.equal(0);
  return result;
}

const copyOf = (paths) => {
  const copy = new Project();
  for (const path of paths) cpSync(join(ROOT, path), copy.path(path), { recursive: true });
  return copy;
};

/** Installs are slow, a git URL's most of all, so a project may take over the last one from the same source. */
async function installed(source, type, mayTakeOver = source === 'git URL') {
  const project = new Project({ 'package.json': { name: 'app', type } });
  if (mayTakeOver && latest[source]) renameSync(latest[source].path('node_modules'), project.path('node_modules'));
  else
    await succeed(
      project,
      'npm',
      'install',
      '--save-dev',
      '--prefer-offline',
      '--no-audit',
      sources[source],
      ...CUCUMBER,
    );
  latest[source] = project;
  // What npx would run, without npm's own second of start-up.
  const npx = ([bin, ...args], env) => project.exec(project.path(`node_modules/.bin/${bin}`), args, env);
  return Object.assign(project, { npx });
}

// From copies, since packing builds again, and other tests are using this build.
before(async () => {
  const built = copyOf([...PACKED, 'dist', 'example', 'test']);
  built.write({ 'package.json': { ...built.json('package.json'), scripts: {} } });
  sources.tarball = built.path((await succeed(built, 'npm', 'pack', '--silent')).stdout.trim());

  const repository = copyOf([
    ...PACKED,
    'package-lock.json',
    'tsconfig.json',
    'tsconfig.build.json',
    '.gitignore',
    'src',
    'scripts',
  ]);
  // npm installs every development package to build a git dependency. Only `npm run test:node22` waits for that.
  if (!process.env.TEST_CUCUMBER) {
    const manifest = repository.json('package.json');
    const forBuild = Object.entries(manifest.devDependencies).filter(([name]) => BUILD_TOOLS.includes(name));
    repository.write({ 'package.json': { ...manifest, devDependencies: Object.fromEntries(forBuild) } });
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.test'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '--message', 'Test']])
    await succeed(repository, 'git', ...args);
  sources['git URL'] = `git+file://${repository.folder}`;
});

for (const [source, type] of [
  ['tarball', 'commonjs'],
  ['tarball', 'module'],
  ['git URL', 'commonjs'],
  ['git URL', 'module'],
]) {
  it(`from the ${source}, in a ${type} project: init, pass, move an element, fail`, async () => {
    const [project, page] = [await installed(source, type), await servePage(shopWith(100))];
    expect(
      readdirSync(project.path('node_modules/multibound')).filter((name) => name !== 'node_modules'),
    ).to.have.members([...PACKED, 'dist']);
    expectExit(await project.npx(['multibound', 'init', '--url', page.url]), 0);
    expectExit(await project.npx(['multibound', 'run']), 0, '1 passed');
    if (source === 'tarball')
      expectExit(
        await project.npx(
          type === 'module' ? ['cucumber-js', '--parallel', '2'] : ['multibound', 'gate', '--url', page.url],
        ),
        0,
      );
    page.body = shopWith(20);
    expectExit(
      await project.npx(['multibound', 'run'], { MULTIBOUND_TIMEOUT: '0' }),
      1,
      /"(buy-now|logo)" breaks “is (left|right) of/,
      'Failure drawing: reports/failures/browser/',
    );
  });
}

describe('beside an existing TypeScript suite that has its own World', () => {
  const suite = (url) => ({
    'tsconfig.json': {
      compilerOptions: { module: 'nodenext', strict: true, noEmit: true, skipLibCheck: true, types: ['node'] },
    },
    'cucumber.cjs':
      "module.exports = require('multibound/cucumber').profiles({ worldParameters: { greeting: 'hello' } });",
    'multibound.config.ts': `import { chromiumClient, defineConfig, deployedServer } from 'multibound';
      export default defineConfig({ targets: { unused: {}, browser: { server: deployedServer({ url: '${url}' }), client: chromiumClient() } } });`,
    'features/steps.ts': `import { Given, setWorldConstructor, type IWorldOptions } from '@cucumber/cucumber';
      import type { MultiboundWorld } from 'multibound';
      class Ours { context: string; constructor({ parameters }: IWorldOptions) { this.context = parameters.greeting; } }
      setWorldConstructor(Ours);
      Given('our own step', async function (this: Ours & MultiboundWorld) {
        if (this.context !== 'hello') throw new Error('The World was replaced');
        await this.testContext.client().screen.tap('buy now');
      });`,
    'features/a.feature': featureWith({ mixed: 'Given our own step\nThen "buy now" is at least 120 by 40' }),
  });

  for (const [type, ...loader] of [
    ['module', 'ts-node', 'typescript', '@types'],
    ['commonjs', 'tsx'],
  ]) {
    it(`in a ${type} project, through ${loader[0]}`, async () => {
      const project = await installed('tarball', type, true);
      project.write(suite((await servePage(placed('buy-now', 9, 9, 120, 40))).url));
      for (const name of ['ts-node', 'typescript', '@types'])
        rmSync(project.path(`node_modules/${name}`), { recursive: true, force: true });
      for (const name of loader) symlinkSync(join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`));
      expectExit(await project.npx(['cucumber-js', '--profile', 'browser']), 0, '1 passed');
      expectExit(
        await project.npx(['cucumber-js', '--profile', 'browser', '--tags', '@none']),
        2,
        'No scenario passed',
      );
      expectExit(await project.npx(['multibound', 'run', '--target', 'browser', '--parallel', '2']), 0);
      if (loader.includes('ts-node'))
        return expectExit(await project.exec('node', ['node_modules/typescript/bin/tsc']), 0);

      expect((await project.exec('node', ['-e', "require('multibound/dist/index.js')"])).stderr).to.include(
        'ERR_PACKAGE_PATH_NOT_EXPORTED',
      );
      cpSync(project.path('node_modules/@cucumber'), project.path('node_modules/multibound/node_modules/@cucumber'), {
        recursive: true,
      });
      expectExit(
        await project.npx(['multibound', 'run', '--target', 'browser']),
        2,
        'two copies of @cucumber/cucumber',
        'npm dedupe',
      );
    });
  }
});
