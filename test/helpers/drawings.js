const { parseDrawing } = require('../../src/specs/drawing/read-drawing');
const { cornersOf } = require('../../src/geometry/parallelogram');

const svg = (content, root = 'viewBox="0 0 1000 1000"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>\n${content}\n</svg>`;

const rect = (name, x, y, width, height) =>
  `<rect id="${name}" x="${x}" y="${y}" width="${width}" height="${height}"/>`;

const drawingOf = (content, root) => parseDrawing(svg(content, root), 'spec.svg');

/** A rule's corners in thousandths of the drawing, sorted, so that the starting corner does not matter. */
const cornersIn = ({ box }) =>
  cornersOf(box)
    .map(({ x, y }) => [x, y].map((value) => Math.round(value * 1e4) / 10 + 0).join())
    .sort();

const cornersOfRect = (x, y, width, height) =>
  [`${x},${y}`, `${x + width},${y}`, `${x + width},${y + height}`, `${x},${y + height}`].sort();

const box = (x, y, width, height) => ({ x, y, width, height });

module.exports = { box, cornersIn, cornersOfRect, drawingOf, rect, svg };
