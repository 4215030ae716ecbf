// Compares the public API of the build with the reports in api/, one for each entry point. With --write, rewrites them.
const { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } = require('node:fs');
const { spawnSync } = require('node:child_process');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { CompilerState, Extractor, ExtractorConfig } = require('@microsoft/api-extractor');
const { exports: entryPoints, name: packageName } = require('../package.json');
const { buildIfStale } = require('./lib/install');
const { ROOT } = require('./lib/shell');

const REPORTS = join(ROOT, 'api');

/** Marks that nearly every declaration would have. */
const NOISE = /^ *\/\/ (@public|\(undocumented\)|@public \(undocumented\))\n| \(undocumented\)/gm;

const entries = Object.entries(entryPoints)
  .filter(([, { types }]) => types)
  .map(([path, { types }]) => ({
    report: `${path === '.' ? packageName : path.slice(2)}.api.md`,
    types: join(ROOT, types),
  }));

function configFor({ report, types }, folder) {
  const compilerOptions = { target: 'es2023', module: 'node20', types: ['node'], strict: true, skipLibCheck: true };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: entries.map((entry) => entry.types) } },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: folder,
        reportTempFolder: folder,
        // A type with no export of its own can still break a user's program.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } } },
    },
  });
}

/** API Extractor leaves out `declare global`, which is how chai's matchers get their types. */
function finishReport({ report, types }, folder) {
  const globals = readFileSync(types, 'utf8').match(/^declare global \{[^]*?^\}/gm);
  const file = join(folder, report);
  const text = readFileSync(file, 'utf8').replace(NOISE, '');
  writeFileSync(file, globals ? `${text}\n\`\`\`ts\n${globals.join('\n')}\n\`\`\`\n` : text);
}

function writeReports(folder) {
  const configs = entries.map((entry) => configFor(entry, folder));
  // One compilation serves all the entry points.
  const compilerState = CompilerState.create(configs[0]);
  const messageCallback = (message) => (message.handled = message.category === 'console');
  for (const config of configs) {
    const { succeeded } = Extractor.invoke(config, { compilerState, localBuild: true, messageCallback });
    if (!succeeded) throw new Error(`API Extractor could not read ${config.mainEntryPointFilePath}`);
  }
  for (const entry of entries) finishReport(entry, folder);
}

function contentOf(folder) {
  const files = existsSync(folder) ? readdirSync(folder).sort() : [];
  return JSON.stringify(files.map((file) => [file, readFileSync(join(folder, file), 'utf8').replaceAll('\r', '')]));
}

buildIfStale();
const fresh = mkdtempSync(join(tmpdir(), 'multibound-api-'));
try {
  writeReports(fresh);
  if (process.argv.includes('--write')) {
    rmSync(REPORTS, { recursive: true, force: true });
    cpSync(fresh, REPORTS, { recursive: true });
  } else if (contentOf(fresh) !== contentOf(REPORTS)) {
    spawnSync('git', ['--no-pager', 'diff', '--no-index', REPORTS, fresh], { stdio: 'inherit' });
    console.error(
      'The public API differs from its report in api/. If you meant that, run: npm run api-report -- --write',
    );
    process.exitCode = 1;
  }
} finally {
  rmSync(fresh, { recursive: true, force: true });
}
