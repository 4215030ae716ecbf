export { serveProbe, type ServedProbe } from '../contexts/probe/serve-probe';
export type { Probe } from '../screen/probe/probe';
