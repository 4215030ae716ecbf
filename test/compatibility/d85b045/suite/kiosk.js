const { serveProbe } = require('multibound/probe-server');
const { createKiosk } = require('./app');

void serveProbe(createKiosk(), Number(process.env.PROBE_PORT));
