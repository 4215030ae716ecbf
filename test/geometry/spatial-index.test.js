const { describe, it } = require('node:test');
const { expect } = require('chai');
const { SpatialIndex, overlappingPairs } = require('../../src/geometry/spatial-index');

/** Whole numbers on a small grid, so that many boxes share an edge, coincide or have no size. */
function boxMaker(seed) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  return () => {
    const [left, top, most] = [below(60) - 30, below(60) - 30, below(8) ? 8 : 80];
    return { left, top, right: left + below(most), bottom: top + below(most) };
  };
}

const across = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left);
const down = (a, b) => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
const hasArea = (box) => across(box, box) > 0 && down(box, box) > 0;

describe('the spatial index', () => {
  it('finds what looking at every box finds, in the given order', () => {
    for (let seed = 1; seed <= 60; seed++) {
      const nextBox = boxMaker(seed);
      const boxes = Array.from({ length: (seed - 1) * 5 }, nextBox);
      const places = [...boxes.keys()];
      const index = new SpatialIndex(places, (place) => boxes[place]);
      for (const area of Array.from({ length: 20 }, nextBox)) {
        const inBand = places.filter((place) => down(boxes[place], area) >= 0);
        expect(index.between(area.top, area.bottom), `seed ${seed}`).to.deep.equal(inBand);
        expect(index.touching(area), `seed ${seed}`).to.deep.equal(
          inBand.filter((place) => across(boxes[place], area) >= 0),
        );
      }
    }
  });

  it('gives every pair that overlaps once, the earlier first', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const boxes = Array.from({ length: seed * 6 }, boxMaker(seed)).filter(hasArea);
      const expected = boxes.flatMap((b, later) =>
        boxes
          .slice(0, later)
          .flatMap((a, earlier) => (across(a, b) > 0 && down(a, b) > 0 ? `${earlier},${later}` : [])),
      );
      const pairs = overlappingPairs([...boxes.keys()], (place) => boxes[place]);
      expect(pairs.map(String), `seed ${seed}`).to.have.members(expected);
    }
  });

  it('loses nothing to a box that is not a number, or has no end', () => {
    const good = Array.from({ length: 50 }, boxMaker(7));
    const everywhere = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
    const index = new SpatialIndex([{ ...good[0], left: NaN }, everywhere, ...good], (box) => box);
    expect(index.touching(everywhere)).to.deep.equal([everywhere, ...good]);
  });
});
