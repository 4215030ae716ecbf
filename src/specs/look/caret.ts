// A caret blinks, so either picture may have one.
import { intersection, type Edges } from '../../geometry/edges';
import { LEFT_OUT, stepBetween, widened, type Patch } from './patch';

/** In pixels. */
const SHORTEST = 8;
/** Of 255. */
const CONTRAST = 24;

/** The longest thin upright stroke. Where that is a letter's, nothing is lost by leaving it out. */
function caretIn(patch: Patch, field: Edges): Edges[] {
  const { left, top, right, bottom } = intersection(field, patch.whole);
  let longest = { left, top, right: left, bottom: top };
  for (let x = left; x < right; x++) {
    for (let y = top, end = top + 1; y < bottom; y = end++) {
      const pixel = patch.at(x, y);
      while (end < bottom && patch.at(x, end) === pixel) end++;
      if (pixel === LEFT_OUT || end - y < Math.max(SHORTEST, longest.bottom - longest.top + 1)) continue;
      const isThin = [-2, 2].every((aside) => stepBetween(pixel, patch.at(x + aside, y)) > CONTRAST);
      if (isThin) longest = { left: x, top: y, right: x + 1, bottom: end };
    }
  }
  return longest.right > longest.left ? [widened(longest, 1)] : [];
}

export const withoutCarets = (patch: Patch, fields: readonly Edges[]): Patch =>
  patch.without(fields.flatMap((field) => caretIn(patch, field)));
