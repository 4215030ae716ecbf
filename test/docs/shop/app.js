const { join } = require('node:path');
const express = require('express');

function createApp(folder = __dirname) {
  return express()
    .get('/health', (_request, response) => response.send('ok'))
    .get('/version', (_request, response) => response.send('1.0'))
    .use(express.static(join(folder, 'public'), { extensions: ['html'] }));
}

module.exports = { createApp };
