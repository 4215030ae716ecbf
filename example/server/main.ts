import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { GameService } from './game-service';
import { gameHandler } from './handler';
import { folderStore, memoryStore } from './stores';

const { PORT = '8080', DATA_DIR, VERSION = 'dev' } = process.env;

const inBrowser = (file: string): string => join(__dirname, '..', 'browser', file);
const script = buildSync({ entryPoints: [inBrowser('main.ts')], bundle: true, write: false }).outputFiles[0]!.text;

const pages = new Map([
  ['/', { type: 'text/html', body: readFileSync(inBrowser('index.html'), 'utf8') }],
  ['/style.css', { type: 'text/css', body: readFileSync(inBrowser('style.css'), 'utf8') }],
  ['/main.js', { type: 'text/javascript', body: script }],
  ['/version', { type: 'application/json', body: JSON.stringify({ version: VERSION }) }],
]);

const service = new GameService(DATA_DIR ? folderStore(DATA_DIR) : memoryStore());
createServer(gameHandler(service, pages)).listen(Number(PORT), '127.0.0.1', () => {
  console.log(`Play at http://127.0.0.1:${PORT}/ or, drawn by WebGL, at http://127.0.0.1:${PORT}/?webgl`);
});
