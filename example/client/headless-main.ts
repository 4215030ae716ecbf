// The client in a process of its own, as a game in another engine would be.
import { serveProbe } from 'multibound/probe-server';
import { headlessProbe } from './headless-probe';
import { httpApi } from './http-api';

const api = httpApi({ fetch: (path, init) => fetch(new URL(path, process.env.SERVER_URL), init) });

void serveProbe(headlessProbe(api, { width: 390, height: 844 }));
