const { mkdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { freePort, startService } = require('../../dist/support/processes/start-service');

/** Everything is under the prefix, so that nothing of the system's nginx is read or written. */
const config = (port) => `daemon off;
pid nginx.pid;
events {}
http {
  access_log off;
  ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path temp;`).join('\n  ')}
  server {
    listen 127.0.0.1:${port};
    location / {
      include live.conf;
      proxy_set_header X-Forwarded-For $remote_addr;
      proxy_buffering off;
    }
  }
}
`;

/** Starts nginx in front of `liveUrl`. The commands that it returns are what the gate runs. */
async function startNginx(nginx, folder, liveUrl) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  mkdirSync(folder);
  writeFileSync(join(folder, 'nginx.conf'), config(port));
  writeFileSync(join(folder, 'live.conf'), `proxy_pass ${liveUrl};\n`);
  const command = [nginx, '-p', folder, '-c', 'nginx.conf', '-e', 'stderr'];
  const service = await startService({ title: 'nginx', command, readyUrl: `${url}version` });
  const reload = '"$NGINX" -p "$PREFIX" -c nginx.conf -e error.log -s reload';
  return {
    ...service,
    url,
    env: { NGINX: nginx, PREFIX: folder },
    promote: `cp "$PREFIX/live.conf" "$PREFIX/previous.conf" && echo "proxy_pass $MULTIBOUND_URL;" > "$PREFIX/live.conf" && ${reload}`,
    rollback: `cp "$PREFIX/previous.conf" "$PREFIX/live.conf" && ${reload}`,
  };
}

module.exports = { startNginx };
