const { createServer } = require('node:http');
const { createSite } = require('./app');

const server = createServer(createSite(process.env.DATA_DIR ?? '.'));
server.listen(process.env.PORT ?? 0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
