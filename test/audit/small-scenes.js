const { auditScene } = require('../../src/audit/audit');
const { parseSnapshot } = require('../../src/scene/snapshot/parse');
const { SnapshotScene } = require('../../src/scene/snapshot/snapshot-scene');
const { snapshotOf } = require('../helpers/nodes');

/** `hints` are by a node's name, for what only a page can tell. */
function auditOf(nodes, hints = {}, more = {}) {
  class HintedScene extends SnapshotScene {
    hintsFor(node) {
      const given = Object.getOwnPropertyDescriptors(hints[node.data.names[0]] ?? {});
      return Object.create(super.hintsFor(node), given);
    }
  }
  const scene = new HintedScene(parseSnapshot(snapshotOf(nodes, more), 'The scene'));
  const { faults, excused } = auditScene(scene, { listsExcused: true });
  return {
    faults: faults.map(({ kind, problem }) => `${kind}: ${problem}`),
    exemptions: [...new Set(excused.map(({ exemption }) => exemption))],
  };
}

module.exports = { auditOf };
