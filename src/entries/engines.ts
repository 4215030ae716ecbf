// Probes for games that run in Node, for `inMemoryClient`. They read the same adapters as a browser does.
export { pixiProbe, type PixiGame } from '../contexts/probe/pixi-probe';
export { phaserProbe } from '../contexts/probe/phaser-probe';
