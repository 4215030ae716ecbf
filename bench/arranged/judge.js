// Draws a site as `record` does, and judges each of its measured layouts.
const { chooseShapes } = require('../../dist/screen/record/shapes');
const { DEFAULT_MARGIN } = require('../../dist/screen/record/record');
const { arrangedAs } = require('../../dist/specs/arrangement/arranged');
const { parseDrawing } = require('../../dist/specs/drawing/read-drawing');
const { describeFinding } = require('../../dist/specs/judging/describe');
const { conformsByName } = require('../../dist/specs/judging/rules');
const { DEFAULT_TOLERANCE, isBroken } = require('../../dist/specs/judging/specification');
const { layoutOf } = require('../../dist/scene/layout');
const { firstDrawing } = require('../../dist/specs/pictures/first-drawing');

function failuresOf(specification, { viewport, found }) {
  return specification.judge(layoutOf(viewport, found), DEFAULT_TOLERANCE).filter(isBroken).map(describeFinding);
}

function judgeSite({ names, unchanged, trials }) {
  const { viewport, found } = unchanged;
  const { shapes } = chooseShapes(layoutOf(viewport, found), names);
  if (shapes.size === 0) return [];
  const drawing = parseDrawing(firstDrawing(shapes, viewport, DEFAULT_MARGIN).toString(), 'site.svg');
  const [arranged, conforming] = [arrangedAs(drawing), conformsByName(drawing)];
  return [{ kind: 'unchanged', layout: unchanged }, ...trials].map(({ layout, ...trial }) => ({
    ...trial,
    failures: failuresOf(arranged, layout),
    breaksRules: failuresOf(conforming, layout).length > 0,
  }));
}

module.exports = { judgeSite };
