// A server that tells what it was given. /status/N answers N, and /via/NAME asks the process of that name.
const { createServer } = require('node:http');

createServer(async ({ url }, response) => {
  const [, action, value] = url.split('/');
  if (action === 'die') process.stderr.write('out of ink', () => process.exit(9));
  else if (action === 'status') response.writeHead(Number(value), { location: '/sign-in' }).end();
  else if (action === 'via') response.end(await (await fetch(process.env[`${value}_URL`])).text());
  else response.end(JSON.stringify({ pid: process.pid, args: process.argv.slice(2), env: process.env }));
}).listen(process.env.PORT, process.env.LISTEN_ON ?? '127.0.0.1');
