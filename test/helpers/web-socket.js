const { createHash } = require('node:crypto');

/** Accepts a WebSocket, and says "hi" on it. */
function greet({ headers }, socket) {
  const accept = createHash('sha1').update(`${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`);
  const head = ['HTTP/1.1 101 Switching Protocols', 'upgrade: websocket', 'connection: upgrade'];
  socket.on('error', () => undefined).on('data', () => socket.end());
  socket.write([...head, `sec-websocket-accept: ${accept.digest('base64')}`, '', ''].join('\r\n'));
  socket.write(Buffer.from([0x81, 2, ...Buffer.from('hi')]));
}

module.exports = { greet };
