// Each box has a colour of its own, so a screenshot tells which of them a person sees.
const { it } = require('node:test');
const { expect } = require('chai');
const fc = require('fast-check');
const { PNG } = require('pngjs');

const RUNS = Number(process.env.RANDOM_SCENES ?? 12);
/** A box with fewer pixels than this may be a sliver that rounding decides. */
const CLEARLY_SEEN = 40;
/** No blend of two of these is a third, so neither an edge nor a faint box passes for another box. */
const CHANNELS = [0xff0000, 0x00ff00, 0x0000ff];

const number = (min, max) => fc.noBias(fc.integer({ min, max }));
const rarely = (usual, ...others) => fc.noBias(fc.constantFrom(...Array(5 * others.length).fill(usual), ...others));
const LOOKS = { alpha: rarely(1, 0, 0.5), visible: rarely(true, false), angle: rarely(0, 30, -100) };

function scenesOf(kinds) {
  const box = (min, max) =>
    fc.record({
      ...LOOKS,
      kind: fc.constantFrom(...kinds),
      at: fc.tuple(number(-50, 400), number(-50, 300), number(min, max), number(min, max)),
    });
  const leaf = fc.oneof(box(30, 120), box(300, 600));
  const mask = fc.tuple(number(0, 200), number(0, 200), number(100, 400), number(100, 400));
  const container = (child) =>
    fc.record({
      ...LOOKS,
      at: fc.tuple(number(-50, 150), number(-50, 150)),
      mask: fc.option(mask, { nil: undefined, freq: 2 }),
      children: fc.array(child, { minLength: 1, maxLength: 3 }),
    });
  return fc.record({
    items: fc.array(fc.oneof(leaf, container(fc.oneof(leaf, container(leaf)))), { minLength: 3, maxLength: 6 }),
    camera: fc.record({
      zoom: fc.constantFrom(1, 0.5, 2),
      x: number(-100, 200),
      y: number(-100, 200),
      angle: LOOKS.angle,
    }),
  });
}

const boxesIn = (items) => items.flatMap((item) => (item.children ? boxesIn(item.children) : [item]));

/** Three boxes get a colour channel each, and the rest are black walls. */
function coloured(generated) {
  const scene = structuredClone(generated);
  const boxes = boxesIn(scene.items);
  for (const box of boxes) box.colour = 0;
  const smallest = boxes.toSorted((a, b) => a.at[2] - b.at[2]);
  for (const [index, colour] of CHANNELS.entries())
    Object.assign(smallest[index], { name: `box ${'abc'[index]}`, colour });
  return scene;
}

/** Grey is left out, which is the mark in the corner. */
function pixelsByChannel(png) {
  const { data } = PNG.sync.read(Buffer.from(png));
  const counts = [0, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] === 0x44 && data[at + 1] === 0x44 && data[at + 2] === 0x44) continue;
    for (let channel = 0; channel < 3; channel++) if (data[at + channel] > 0) counts[channel]++;
  }
  return counts;
}

/** `show` is as from `gameOpener`. `kinds` are the ways in which the game can draw a box. */
function agreesWithScreenshots(show, kinds = ['rectangle']) {
  it('agrees with a screenshot about what is seen in random scenes', async () => {
    const judged = { seen: 0, unseen: 0 };
    const property = fc.asyncProperty(scenesOf(kinds).map(coloured), async (scene) => {
      // A game that keeps drawing holds up a screenshot where WebGL runs in software.
      const { waiting, hasty } = await show({ ...scene, still: true });
      const page = await waiting.client().page();
      for (const [index, pixels] of pixelsByChannel(await page.screenshot()).entries()) {
        if (pixels > 0 && pixels < CLEARLY_SEEN) continue;
        await hasty.perform(`"box ${'abc'[index]}" is ${pixels > 0 ? 'shown' : 'not shown'}`);
        judged[pixels > 0 ? 'seen' : 'unseen']++;
      }
    });
    await fc.assert(property, { seed: 21, numRuns: RUNS, endOnFailure: true, includeErrorInReport: true });
    expect(Math.min(judged.seen, judged.unseen), 'The rarer of seen and unseen').to.be.at.least(RUNS / 2);
  });
}

module.exports = { agreesWithScreenshots };
