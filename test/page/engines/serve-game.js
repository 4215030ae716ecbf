const { join } = require('node:path');
const { buildSync } = require('esbuild');
const { html, serve } = require('../../helpers/servers');

/** Serves a minified build of one of the games. `options` are esbuild's. */
async function serveGame(file, options) {
  const entryPoints = [join(__dirname, 'games', file)];
  const script = buildSync({ entryPoints, bundle: true, minify: true, write: false, ...options }).outputFiles[0].text;
  return serve(({ url }, response) => {
    if (url === '/game.js') response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
    else html(response, '<body style="margin:0"><script src="/game.js"></script>');
  });
}

module.exports = { serveGame };
