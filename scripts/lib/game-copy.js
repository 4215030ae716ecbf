const { cpSync, readFileSync, renameSync, symlinkSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('./shell');

/** The shipped game has no fault switches, so a fault is an edit to a copy of it: file, old text, new text. */
const FAULTS = {
  movedButton: ['client/layout.ts', 'home: { x: 0.05 * w,', 'home: { x: 0.05 * w + 30,'],
  acceptsInvalidMoves: ['server/game-service.ts', 'if (!legalMoves(game.position).includes(square))', 'if (!square)'],
  fieldLostInSerialisation: [
    'server/handler.ts',
    'JSON.stringify(body)',
    "JSON.stringify(body, (key, value) => (key === 'latestGameId' ? undefined : value))",
  ],
  cssOffset: ['browser/style.css', '  margin: 0;\n  padding: 0;', '  margin: 0 0 0 30px;\n  padding: 0;'],
  webglOffset: ['browser/webgl-renderer.ts', '[x + across * width,', '[30 + x + across * width,'],
  blankCanvas: ['browser/webgl-renderer.ts', /gl\.drawArrays.*/, ''],
  failsBehindProxy: [
    'server/handler.ts',
    "if (request.method !== 'POST')",
    "if (request.headers['x-forwarded-for'] || request.method !== 'POST')",
  ],
};

function edit(path, before, after) {
  const source = readFileSync(path, 'utf8');
  const edited = source.replace(before, after);
  if (edited === source) throw new Error(`${path} no longer holds: ${before}`);
  writeFileSync(path, edited);
}

/** Copies the example project into `folder`, where "multibound" is the build. `scenarios` are parts of names. */
function copyGame(folder, fault, scenarios) {
  for (const path of [
    'example',
    'features',
    'specs-svg',
    'cucumber.js',
    'multibound.config.ts',
    'tsconfig.json',
    'package.json',
  ]) {
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
  for (const path of ['node_modules', 'dist']) symlinkSync(join(ROOT, path), join(folder, path), 'junction');
  const tsconfig = JSON.parse(readFileSync(join(folder, 'tsconfig.json'), 'utf8'));
  delete tsconfig.compilerOptions.paths;
  delete tsconfig['ts-node'].require;
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));
  // Each of a run's many processes starts a second sooner with tsx. The checkout itself keeps ts-node.
  for (const file of ['cucumber.js', 'example/targets.ts']) edit(join(folder, file), /ts-node\/register/g, 'tsx/cjs');
  renameSync(join(folder, 'multibound.config.ts'), join(folder, 'config.ts'));
  writeFileSync(join(folder, 'multibound.config.js'), "require('tsx/cjs');\nmodule.exports = require('./config.ts');");
  if (scenarios) edit(join(folder, 'cucumber.js'), 'profiles({', `profiles({ name: ${JSON.stringify(scenarios)},`);
  if (fault) {
    const [file, before, after] = FAULTS[fault];
    edit(join(folder, 'example', file), before, after);
  }
  return folder;
}

module.exports = { copyGame };
