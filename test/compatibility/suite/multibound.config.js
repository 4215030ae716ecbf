const { defineConfig } = require('multibound');
const { formClient, guestBookServer } = require('./kinds');

module.exports = defineConfig({
  viewport: { width: 400, height: 300 },
  timeout: 0,
  targets: { form: { server: guestBookServer, client: formClient } },
});
