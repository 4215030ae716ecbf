const { it } = require('node:test');
const { expect } = require('chai');
const fc = require('fast-check');
const { conformsTo, layoutFromSnapshot } = require('../../src');
const { mapPoint } = require('../../src/geometry/matrix');
const { drawingOf } = require('../helpers/drawings');

const holds = (property) => fc.assert(property, { seed: 1, numRuns: 200 });
const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);

const cornersOf = ([x, y, width, height]) => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];
const rectangles = fc
  .tuple(fc.nat(20), fc.nat(20), fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 30 }))
  .map((each) => each.map((n) => n * 10));
const tracing = fc.record({ start: fc.nat(3), reversed: fc.boolean() });
const affine = fc
  .record({
    a: between(-2, 2),
    b: between(-2, 2),
    c: between(-2, 2),
    d: between(-2, 2),
    e: between(-99, 99),
    f: between(-99, 99),
  })
  .filter(({ a, b, c, d }) => Math.abs(a * d - b * c) > 0.3);

function traced(corners, { start, reversed }) {
  const order = reversed ? corners.toReversed() : corners;
  return [0, 1, 2].map((step) => order[(start + step) % 4]);
}

function passes(kind, rule, [p, q, r], tolerance) {
  const drawing = drawingOf(`<polyline id=".${kind}" points="${rule.map(({ x, y }) => `${x},${y}`).join(' ')}"/>`);
  const shape = { origin: q, right: { x: r.x - q.x, y: r.y - q.y }, up: { x: p.x - q.x, y: p.y - q.y } };
  const scrollArea = { x: -5000, y: -5000, width: 10_000, height: 10_000 };
  const layout = layoutFromSnapshot(
    { viewport: { width: 1000, height: 1000 }, scrollArea, shapes: { it: shape } },
    'test',
  );
  return conformsTo(drawing, drawing.rules, { artifact: 'it' })
    .judge(layout, tolerance)
    .every(({ problems }) => problems.length === 0);
}

const contains = ([x, y, w, h], [x2, y2, w2, h2]) => x <= x2 && y <= y2 && x + w >= x2 + w2 && y + h >= y2 + h2;
const ORACLES = {
  outer: (rule, artifact) => contains(rule, artifact),
  inner: (rule, artifact) => contains(artifact, rule),
  avoid: ([x, y, w, h], [x2, y2, w2, h2]) => x + w <= x2 || x2 + w2 <= x || y + h <= y2 || y2 + h2 <= y,
};

for (const [kind, oracle] of Object.entries(ORACLES)) {
  it(`${kind} gives the same verdict for either winding, any starting corner and any affine map`, () => {
    const seen = new Set();
    holds(
      fc.property(rectangles, rectangles, tracing, tracing, affine, (rule, artifact, one, other, matrix) => {
        const [box, shape] = [rule, artifact].map((each) => cornersOf(each).map((corner) => mapPoint(matrix, corner)));
        seen.add(oracle(rule, artifact));
        expect(passes(kind, traced(box, one), traced(shape, other), 0.001)).to.equal(oracle(rule, artifact));
      }),
    );
    expect([...seen]).to.have.members([true, false]);
  });

  it(`${kind} holds up to the tolerance and no further, at any angle`, () => {
    holds(
      fc.property(rectangles, between(0, 6), tracing, between(0, 3), (rule, angle, way, tolerance) => {
        const turn = { a: Math.cos(angle), b: Math.sin(angle), c: -Math.sin(angle), d: Math.cos(angle), e: 0, f: 0 };
        const turned = (each) =>
          traced(
            cornersOf(each).map((corner) => mapPoint(turn, corner)),
            way,
          );
        const [x, ...rest] = rule;
        const offBy = (distance) => [kind === 'avoid' ? x + rule[2] - distance : x + distance, ...rest];
        expect(passes(kind, turned(rule), turned(offBy(tolerance)), tolerance)).to.equal(true);
        expect(passes(kind, turned(rule), turned(offBy(tolerance + 0.001)), tolerance)).to.equal(false);
      }),
    );
  });
}

it('never takes a parallelogram for its bounding box', () => {
  const diamond = [
    { x: 100, y: 0 },
    { x: 200, y: 100 },
    { x: 100, y: 200 },
  ];
  const inItsCorner = cornersOf([5, 5, 20, 20]);
  expect(passes('outer', diamond, inItsCorner, 0.5)).to.equal(false);
  expect(passes('avoid', diamond, inItsCorner, 0.5)).to.equal(true);
  expect(passes('inner', inItsCorner.slice(0, 3), diamond, 0.5)).to.equal(false);
});
