const { placed } = require('../../test/helpers/servers');

const MARGIN = 2;
const ALL_BOXES = "page.locator('[data-testid]')";

const rect = (name, x, y, width, height) =>
  `<rect id="${name}" x="${x}" y="${y}" width="${width}" height="${height}"/>`;

/** `count` boxes that fill a 1280 by 720 page, with an inner and an outer for each. */
function grid(count) {
  const columns = Math.ceil(Math.sqrt((count * 16) / 9));
  const side = Math.min(1280 / columns, 720 / Math.ceil(count / columns));
  const boxes = Array.from({ length: count }, (_, index) => ({
    name: `box-${index}`,
    x: (index % columns) * side,
    y: Math.floor(index / columns) * side,
    width: side * 0.8,
    height: side * 0.8,
  }));
  const around = ({ name, x, y, width, height }, kind, by) =>
    rect(`${name}.${kind}`, x - by, y - by, width + 2 * by, height + 2 * by);
  const rules = boxes.flatMap((box) => [
    around(box, 'outer', MARGIN),
    around(box, 'inner', -Math.min(MARGIN, side / 4)),
  ]);
  return {
    boxes,
    page: boxes.map(({ name, x, y, width, height }) => placed(name, x, y, width, height)).join(''),
    drawing: `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1280 720">\n${rules.join('\n')}\n</svg>`,
    table: ['| Layout Artifact | Rule |', ...boxes.map(({ name }) => `| ${name} | ${name} |`)].join('\n'),
  };
}

/** The peer: all boxes in one call, with a check that each is visible. Written into its scripts as source. */
async function batchedCheck(locator, expected) {
  const boxes = await locator.evaluateAll((elements) =>
    elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) && { x, y, width, height };
    }),
  );
  const hasMoved = (wanted, index) =>
    ['x', 'y', 'width', 'height'].some((key) => !(Math.abs(boxes[index][key] - wanted[key]) <= 2));
  if (expected?.some(hasMoved)) throw new Error('An element has moved');
  return boxes;
}

module.exports = { ALL_BOXES, batchedCheck, grid };
