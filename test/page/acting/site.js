const { before } = require('node:test');
const { deployedServer } = require('../../../src');
const { html, serve } = require('../../helpers/servers');
const { LOG, SAY } = require('./parts');

const pathOf = (body) => `/page?body=${encodeURIComponent(body)}`;

/** Serves the page that an address spells out, and notes every request's path. */
function site() {
  const self = { requests: [] };

  before(async () => {
    const { url, port } = await serve((request, response) => {
      const { pathname, searchParams } = new URL(request.url, 'http://localhost');
      self.requests.push(pathname);
      html(response, SAY + (searchParams.get('body') ?? ''), {}, pathname === '/broken' ? 500 : 200);
    });
    const origins = { same: url, other: `http://localhost:${port}` };
    const frame = (origin, body) =>
      `<iframe style="margin:40px" src="${origins[origin]}${pathOf(body).replaceAll("'", '%27')}"></iframe>`;
    self.server = deployedServer({ url });
    self.show = (scenario, page) =>
      scenario.client().visit(pathOf((typeof page === 'function' ? page(frame) : page) + LOG));
  });
  return self;
}

module.exports = { pathOf, site };
