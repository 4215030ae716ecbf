const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { dirname, join } = require('node:path');

const ROOT = join(__dirname, '..', '..');
const folders = [];
process.on('exit', () => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

function newFolder() {
  folders.push(fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mb-test-'))));
  return folders.at(-1);
}

/** A throwaway folder in which commands are run as a user would run them. */
class Project {
  constructor(files = {}, folder = newFolder()) {
    this.folder = folder;
    this.write(files);
  }

  path(name) {
    return join(this.folder, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(
        this.path(name),
        Buffer.isBuffer(content) || typeof content === 'string' ? content : JSON.stringify(content),
      );
    }
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  json(name) {
    return JSON.parse(this.read(name));
  }

  has(name) {
    return fs.existsSync(this.path(name));
  }

  /** Its commands then lead a process group, as in a terminal. */
  inOwnGroup() {
    return Object.assign(this, { detached: true });
  }

  /** The promise also carries `child`, for a test that sends it a signal. */
  exec(command, args, env = {}) {
    const child = spawn(command, args, {
      cwd: this.folder,
      detached: this.detached,
      env: { ...process.env, NODE_TEST_CONTEXT: undefined, FORCE_COLOR: '0', ...env },
    });
    const result = { stdout: '', stderr: '', output: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        result[name] += text;
        result.output += text;
      });
    }
    return Object.assign(
      once(child, 'close').then(([code]) => ({ code, ...result })),
      { child },
    );
  }

  multibound(args, env) {
    return this.exec(process.execPath, [join(ROOT, 'dist/cli/main.js'), ...args], env);
  }

  cucumber(args = [], env) {
    return this.exec(process.execPath, [join(ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js'), ...args], env);
  }
}

/** A project with this build linked in, and a cucumber.js. */
function linkedProject(files) {
  const project = new Project({
    'package.json': { name: 'throwaway' },
    'cucumber.js': "module.exports = require('multibound/cucumber').profiles({ format: [] });",
    ...files,
  });
  fs.mkdirSync(project.path('node_modules'));
  fs.symlinkSync(ROOT, project.path('node_modules/multibound'));
  for (const name of ['@cucumber', '@playwright', 'chai', 'express', 'ts-node', 'typescript']) {
    fs.symlinkSync(join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`));
  }
  return project;
}

/** A config whose source may use everything that the package exports, as `mb`. */
const configWith = (targets, more = '') =>
  `const mb = require('multibound');\nmodule.exports = { targets: { ${targets} }, ${more} };`;

const featureWith = (scenarios) =>
  `Feature: Test\n${Object.entries(scenarios)
    .map(([name, steps]) => {
      const [, tags = '', title] = /^((?:@\S+ )*)(.*)/.exec(name);
      return `${tags}\nScenario: ${title}\n${steps}\n`;
    })
    .join('')}`;

module.exports = { Project, ROOT, configWith, featureWith, linkedProject, newFolder };
