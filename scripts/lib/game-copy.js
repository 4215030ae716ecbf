const { cpSync, readFileSync, symlinkSync, writeFileSync } = require('node:fs');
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
  failsBehindProxy: [
    'server/handler.ts',
    "if (request.method !== 'POST')",
    "if (request.headers['x-forwarded-for'] || request.method !== 'POST')",
  ],
};

/** Copies the example project into `folder`, where "multibound" is the build. */
function copyGame(folder, fault) {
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
  if (!fault) return folder;

  const [file, before, after] = FAULTS[fault];
  const source = readFileSync(join(folder, 'example', file), 'utf8');
  if (!source.includes(before)) throw new Error(`example/${file} no longer holds: ${before}`);
  writeFileSync(join(folder, 'example', file), source.replace(before, after));
  return folder;
}

module.exports = { copyGame };
