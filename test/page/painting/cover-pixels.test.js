const { it } = require('node:test');
const { expect } = require('chai');
const fc = require('fast-check');
const { playwrightDriver } = require('../../../src/contexts/clients/chromium/playwright-driver');
const { pageClient } = require('../../../src/page/page-client');
const { pageOpener } = require('../../helpers/clients');

const openPage = pageOpener();
const SCENE = 160;
const SCENES_IN_A_ROW = 6;
const tens = (least, most) => fc.integer({ min: least, max: most }).map((count) => count * 10);

const box = fc.letrec((tie) => ({
  box: fc.record({
    place: fc.constantFrom(
      'position:absolute',
      'position:absolute',
      'position:relative',
      'position:static',
      'float:left',
      'display:inline-block;vertical-align:top',
    ),
    effect: fc.constantFrom(
      '',
      '',
      '',
      'z-index:1',
      'z-index:2',
      'z-index:-1',
      'isolation:isolate',
      'transform:translateX(0)',
      'pointer-events:none',
      'display:grid',
    ),
    left: tens(0, 3),
    top: tens(0, 3),
    pull: tens(0, 6),
    width: tens(3, 9),
    height: tens(3, 9),
    children: fc.oneof({ maxDepth: 2 }, fc.constant([]), fc.array(tie('box'), { maxLength: 2 })),
  }),
})).box;
const scene = fc.array(box, { minLength: 2, maxLength: 4 });

/** Each box has a colour of its own: its number, as red and green. */
function draw(scenes) {
  const boxes = [];
  const html = ({ place, effect, left, top, pull, width, height, children }, holders) => {
    const own = { id: boxes.length + 1, family: [] };
    boxes.push(own);
    for (const holder of [own, ...holders]) holder.family.push(own.id);
    const style = `${place};${effect};left:${left}px;top:${top}px;margin-bottom:-${pull}px;width:${width}px;height:${height}px;background:rgb(${own.id % 256},${own.id >> 8},0)`;
    return `<div data-testid="box${own.id}" style="${style}">${children.map((child) => html(child, [own, ...holders])).join('')}</div>`;
  };
  const frames = scenes.map(
    (each) =>
      `<div style="float:left;width:${SCENE}px;height:${SCENE}px;contain:strict">${each.map((top) => html(top, [])).join('')}</div>`,
  );
  return { boxes, body: `<body style="margin:0;font-size:0">${frames.join('')}` };
}

async function idsInPixels(page) {
  const png = (await page.screenshot()).toString('base64');
  const ids = await page.evaluate(async (base64) => {
    const picture = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
    const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
    context.drawImage(picture, 0, 0);
    const { data } = context.getImageData(0, 0, picture.width, picture.height);
    const found = new Set();
    for (let at = 0; at < data.length; at += 4) if (data[at + 2] === 0) found.add(data[at] + 256 * data[at + 1]);
    return [...found];
  }, png);
  return new Set(ids);
}

it('agrees with the pixels of a screenshot about which stacked boxes are covered', async () => {
  const side = SCENE * SCENES_IN_A_ROW;
  const page = await openPage({ viewport: { width: side, height: side } });
  const client = pageClient(
    playwrightDriver(() => page),
    { artifacts: {}, timeout: 30_000 },
    {},
    true,
  );
  let covered = 0;
  const scenes = fc.array(scene, { minLength: SCENES_IN_A_ROW ** 2, maxLength: SCENES_IN_A_ROW ** 2 });
  for (const sample of fc.sample(scenes, { seed: 14, numRuns: Number(process.env.COVER_RUNS ?? 4) })) {
    const { boxes, body } = draw(sample);
    await page.setContent(`<!doctype html>${body}`);
    const painted = await idsInPixels(page);
    const { layout } = await client.measure(boxes.map(({ id }) => `box${id}`));
    for (const { id, family } of boxes) {
      const [candidate] = layout.candidates(`box${id}`);
      // One that its scene clips away says nothing about covers.
      if (candidate.state !== 'seen' && !candidate.covered) continue;
      if (candidate.covered) covered++;
      const where = () => page.getByTestId(`box${id}`).evaluate((element) => element.closest('body > div').innerHTML);
      const isPainted = family.some((each) => painted.has(each));
      if (isPainted !== (candidate.state === 'seen'))
        expect.fail(`box${id} is ${candidate.state}, and painted is ${isPainted}: ${await where()}`);
    }
  }
  expect(covered).to.be.above(20);
});
