const { connect } = require('node:net');
const { it } = require('node:test');
const { expect } = require('chai');
const { appiumStandIn } = require('../../helpers/appium-stand-in');
const { expectExit } = require('../../helpers/expectations');
const { configWith, featureWith, linkedProject } = require('../../helpers/project');
const { serve } = require('../../helpers/servers');

/** Runs one scenario under a proxy that leads only to the stand-in. Gives all that was sent through the proxy. */
async function sentThroughProxy(host) {
  const device = await appiumStandIn({ views: '<a content-desc="a" bounds="[0,70][99,99]"/>' });
  const { port } = new URL(device.endpoint);
  const proxy = await serve((_, response) => response.writeHead(405).end());
  let sent = '';
  proxy.server.on('connect', (_, client) => {
    const upstream = connect(Number(port), '127.0.0.1').unref();
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client.on('data', (bytes) => (sent += bytes));
    for (const socket of [client, upstream]) socket.on('error', () => {});
    client.pipe(upstream).pipe(client);
  });
  const project = linkedProject({
    'multibound.config.js': configWith(
      `only: { client: mb.androidClient({ endpoint: 'http://${host}:${port}', artifactsIn: 'native' }) }`,
    ),
    'features/a.feature': featureWith({ shown: 'Then "a" is shown' }),
  });
  expectExit(await project.cucumber([], { HTTP_PROXY: proxy.url, NO_PROXY: '' }), 0);
  expect(device.deleted).to.equal(true);
  return sent;
}

it('WebDriver reaches loopback without HTTP_PROXY', async () => {
  expect(await sentThroughProxy('127.0.0.1')).to.equal('');
});

it('WebDriver opens and ends any other session through HTTP_PROXY', async () => {
  // This address does not count as loopback, and yet a request that misses the proxy stays on this machine.
  expect(await sentThroughProxy('0.0.0.0'))
    .to.include('POST /session ')
    .and.include('DELETE /session/s ');
});
