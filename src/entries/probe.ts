export * from '../screen/probe/probe';
