export { serveProbe, type ServedProbe } from '../contexts/probe/serve-probe';
