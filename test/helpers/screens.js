const { parseDrawing } = require('../../src/specs/drawing/read-drawing');
const { fromRectangle } = require('../../src/geometry/parallelogram');
const { layoutOf } = require('../../src/scene/layout');
const { firstDrawing } = require('../../src/specs/pictures/first-drawing');
const { decodeText } = require('../../src/support/files/decode-text');
const { box } = require('./drawings');

const VIEWPORT = { width: 800, height: 600 };

/** `place` is `[x, y, width, height]`, or any parallelogram. */
function seenAt(place) {
  const shape = Array.isArray(place) ? fromRectangle(box(...place)) : place;
  return { state: 'seen', description: 'a shape', shape, visible: shape };
}

/** `places` is an object, or a list of its entries where names repeat. */
const seenIn = (places) =>
  (Array.isArray(places) ? places : Object.entries(places)).map(([name, place]) => [name, seenAt(place)]);

const screenOf = (places, viewport = VIEWPORT) => layoutOf(viewport, seenIn(places));

const recordingOf = (places, { margin = 8, png } = {}) =>
  firstDrawing(new Map(seenIn(places)), VIEWPORT, margin, png).toString();

const parsed = (content) => parseDrawing(decodeText(Buffer.from(content)), 'spec.svg');

const shifted = (places, across, down) =>
  Object.fromEntries(Object.entries(places).map(([name, [x, y, ...size]]) => [name, [x + across, y + down, ...size]]));

module.exports = { VIEWPORT, parsed, recordingOf, screenOf, shifted };
