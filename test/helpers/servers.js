const { once } = require('node:events');
const { createServer } = require('node:http');

/** A loopback server that does not keep the test process alive. */
async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1').unref();
  server.on('connection', (socket) => socket.unref());
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, port: server.address().port, close, server };
}

const html = (response, body, headers = {}, status = 200) =>
  response.writeHead(status, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(`<!doctype html>${body}`);

/** Serves whatever `page.body` holds at the time. */
async function servePage(body) {
  const page = { body };
  return Object.assign(page, await serve((_, response) => html(response, `<body style="margin:0">${page.body}`)));
}

const placed = (name, x, y, width, height, style = '') =>
  `<div data-testid="${name}" style="position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px;background:teal;${style}"></div>`;

/** A probe's shapes are not seen on a canvas that shows one flat colour. */
const PAINT_CANVAS = "<script>document.querySelector('canvas').getContext('2d').fillRect(20, 20, 30, 20)</script>";

module.exports = { PAINT_CANVAS, html, placed, serve, servePage };
