// The smallest app with stored data, for the contract that every server kind must meet.
const { readFileSync, writeFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { join } = require('node:path');
const { text } = require('node:stream/consumers');

const notebook = (folder) => ({
  write: async (note) => writeFileSync(join(folder, 'note'), note),
  read: async () => readFileSync(join(folder, 'note'), 'utf8'),
});

const handler =
  ({ dataDir }) =>
  async (request, response) => {
    if (request.url === '/die') process.stderr.write('out of paper', () => process.exit(9));
    else if (request.url === '/moved') response.writeHead(302, { location: '/note' }).end();
    else if (request.url !== '/note') response.writeHead(404).end();
    else response.end(await notebook(dataDir)[request.method === 'PUT' ? 'write' : 'read'](await text(request)));
  };

const connect = (http) => ({
  write: (note) => http.fetch('/note', { method: 'PUT', body: note }),
  read: async () => (await http.fetch('/note')).text(),
});

if (require.main === module)
  createServer(handler({ dataDir: process.env.DATA_DIR })).listen(process.env.PORT, '127.0.0.1');

module.exports = { connect, handler, notebook };
