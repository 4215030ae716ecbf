// The app under test: a library, with a web site and a kiosk.
const fs = require('node:fs');
const { dirname, join } = require('node:path');
const { text } = require('node:stream/consumers');
const pages = require('./pages');

function createLibrary() {
  const loans = [];
  return { borrow: async (title) => void loans.push(title), loans: async () => [...loans] };
}

function createSite(dataDir) {
  const file = join(dataDir, 'loans.txt');
  const probe = join(dirname(require.resolve('multibound/package.json')), 'dist/probe.mjs');
  return async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const reader = /reader=(\w+)/.exec(request.headers.cookie ?? '')?.[1] ?? 'Nobody';
    const send = (type, body) => response.setHeader('content-type', type).end(body);
    if (pathname === '/version') return send('text/plain', '2.0');
    if (pathname === '/probe.mjs') return send('text/javascript', fs.readFileSync(probe));
    if (pathname === '/session') {
      if (request.method === 'POST') response.setHeader('set-cookie', `reader=${await text(request)}`);
      return send('text/plain', reader);
    }
    if (pathname === '/loans') {
      fs.appendFileSync(file, request.method === 'POST' ? `${await text(request)}\n` : '');
      return send('text/plain', fs.readFileSync(file));
    }
    if (pathname === '/desk') return send('text/html', pages.desk(reader));
    if (pathname === '/map') return send('text/html', pages.map());
    if (pathname === '/help') return send('text/html', pages.help());
    return send('text/html', pages.home(searchParams.has('banner')));
  };
}

const connect = (http) => ({
  borrow: async (title) => void (await (await http.fetch('/loans', { method: 'POST', body: title })).text()),
  loans: async () => (await (await http.fetch('/loans')).text()).split('\n'),
});

/** A probe. */
function createKiosk(viewport = { width: 800, height: 600 }) {
  const texts = { code: '', display: 'Welcome' };
  return {
    snapshot: () => ({
      viewport,
      shapes: {
        display: { x: 40, y: 40, width: viewport.width - 80, height: 100 },
        code: { x: 40, y: 180, width: 200, height: 50 },
        clear: { origin: { x: 280, y: 230 }, right: { x: 100, y: 0 }, up: { x: 0, y: -50 } },
      },
      texts: { ...texts },
    }),
    resize: (size) => void (viewport = size),
    tap: ({ x }) => void (x > 280 && (texts.display = 'Cleared')),
    type: ({ name, text }) => void (texts[name] = text),
    press: ({ key }) => void (key === 'Enter' && (texts.display = `Card ${texts.code}`)),
    command: (name, input) => (texts.display = `${name} ${input}`),
  };
}

module.exports = { connect, createKiosk, createLibrary, createSite };
