export * from '../contexts/probe/probe';
