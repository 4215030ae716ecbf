const { describe, it } = require('node:test');
const { expect } = require('chai');
const { PNG } = require('pngjs');
const { Series } = require('../../../src/page/measuring/series');
const { Pixels } = require('../../../src/screen/pixels');

/** Each picture is one row of greys. */
async function shows(withIt, withoutIt) {
  const series = new Series([{ x: 0, y: 0, width: withIt.length, height: 1 }]);
  for (const greys of [withIt, withoutIt, withIt]) {
    const data = Buffer.from(greys.flatMap((grey) => [grey, grey, grey, 255]));
    const pixels = await Pixels.of(PNG.sync.write({ width: greys.length, height: 1, data }));
    series.add(pixels, { x: 0, y: 0 }, greys === withoutIt);
  }
  return series.shows();
}

describe('screenshots with and without an element', () => {
  it('do not show it if only the edge of a neighbour is smoothed differently', async () => {
    expect(await shows([0, 0, 100, 255, 255], [0, 0, 150, 255, 255])).to.equal(false);
    expect(await shows([255, 200, 40, 255, 255], [255, 255, 0, 230, 255])).to.equal(false);
  });

  it('show it by one faint pixel on a flat ground', async () => {
    expect(await shows([255, 255, 245, 255, 255], [255, 255, 255, 255, 255])).to.equal(true);
  });

  it('show it if it is flat and hides a pattern', async () => {
    expect(await shows([128, 128, 128, 128], [0, 255, 0, 255])).to.equal(true);
  });

  it('show it by a whole pixel beside an edge', async () => {
    expect(await shows([0, 0, 0, 255, 255], [0, 0, 255, 255, 255])).to.equal(true);
  });
});
