// Serves saved web pages. They name outside hosts, so both the server and the browser keep them from reaching any.
const { once } = require('node:events');
const { existsSync, readdirSync } = require('node:fs');
const { join, resolve } = require('node:path');
const express = require('express');

const POLICY = "default-src 'self' 'unsafe-inline' data:; form-action 'self'";
const BROWSER_ARGS = ['--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1'];

/** Each subfolder that has an index.html is a site. */
async function serveSites(folder) {
  const server = express()
    .use(express.static(resolve(folder), { setHeaders: (response) => response.set('content-security-policy', POLICY) }))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const sites = readdirSync(folder)
    .filter((name) => existsSync(join(folder, name, 'index.html')))
    .map((name) => ({ name, url: `http://127.0.0.1:${server.address().port}/${encodeURIComponent(name)}/index.html` }));
  return { sites, close: () => server.close().closeAllConnections() };
}

module.exports = { BROWSER_ARGS, serveSites };
