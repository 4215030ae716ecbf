const { describe, it } = require('node:test');
const { expect } = require('chai');
const { parseSnapshot } = require('../../src/scene/snapshot/parse');
const { SnapshotScene } = require('../../src/scene/snapshot/snapshot-scene');
const { button, node, snapshotOf } = require('../helpers/nodes');

const PLACE = [0, 0, 100, 100];
const parse = (nodes, more) => parseSnapshot(snapshotOf(nodes, more), 'It');

describe('a snapshot', () => {
  it('is refused with the place of a field that is wrong', () => {
    const WRONG = { visible: 'false', opacity: '0', text: 3, takesInput: 1, children: {}, shape: null };
    for (const [field, value] of Object.entries(WRONG)) {
      const nodes = [node('a', PLACE, {}, { ...node('b', PLACE), [field]: value })];
      expect(() => parse(nodes)).to.throw(`nodes[0].children[0].${field}`);
    }
    expect(() => parse([], { frame: '3' })).to.throw('frame');
  });

  it('is refused if a node holds itself', () => {
    const loop = node('a', PLACE);
    loop.children.push(loop);
    expect(() => parse([loop])).to.throw(/its nodes are/);
  });

  it('takes flat shapes whose other fields are of any type', () => {
    const shapeWith = (visible) => ({ x: 0, y: 0, width: 9, height: 9, visible, opacity: null });
    const { shapes } = parse([], { shapes: { a: shapeWith(1), b: shapeWith(null), c: shapeWith(0) } });
    expect(shapes.map(({ visible }) => visible)).to.deep.equal([true, true, false]);
  });

  it('gets one warning for each unknown field', () => {
    const { warnings } = parse([node('a', PLACE, { visble: false }), node('b', PLACE, { visble: false })], {
      frames: 1,
    });
    expect(warnings).to.have.length(2);
    expect(warnings.join()).to.include('Did you mean "visible"?').and.include('Did you mean "frame"?');
  });
});

describe('what takes a tap in place of a button', () => {
  const target = button('target', PLACE, {}, button('own', PLACE));
  const blocker = (more) => node('blocker', PLACE, { takesInput: true, ...more });
  const turned = { origin: { x: -50, y: 10 }, right: { x: 60, y: 60 }, up: { x: 60, y: -60 } };
  const CASES = {
    'the topmost of those over it': [[target, button('lower', PLACE), blocker()], 'blocker'],
    'one that is transparent': [[target, blocker({ opacity: 0 })], 'blocker'],
    'one that is disabled': [[target, blocker({ enabled: false })], 'blocker'],
    'nothing behind it, or in it': [[blocker(), target]],
    'nothing that only paints': [[target, node('paint', PLACE, { opaque: true })]],
    'nothing in a hidden node': [[target, node('menu', PLACE, { visible: false }, blocker())]],
    'nothing that is clipped away there': [[target, node('slot', [0, 0, 20, 20], { clips: true }, blocker())]],
    'nothing that is turned away from the point': [[target, blocker({ shape: turned })]],
  };
  for (const [title, [nodes, expected]] of Object.entries(CASES)) {
    it(`is ${title}`, () => {
      const scene = new SnapshotScene(parse(nodes));
      expect(scene.obstacleOver(scene.named('target')[0], { x: 50, y: 50 })?.data.names[0]).to.equal(expected);
    });
  }
});
