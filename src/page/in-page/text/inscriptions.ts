// The texts in an inline SVG.
import { mapPoint } from '../../../geometry/matrix';
import { cornersOf, fromRectangle } from '../../../geometry/parallelogram';
import type { Inscription } from '../../../scene/scene';
import { collapsed } from '../../../support/text';
import { styleOf } from '../dom/dom';
import type { DocumentGeometry } from '../measure/geometry';

/** Of the font size: the band from the baseline to the top of a capital. */
const BAND = 0.7;

/** A `<tspan>` with a place of its own starts a line. */
function linesIn(text: SVGTextElement): SVGTextContentElement[] {
  const placed = [...text.querySelectorAll<SVGTSpanElement>(':scope > tspan:is([x], [y], [dy])')];
  return placed.length > 0 ? placed : [text];
}

function isPainted(line: Element, geometry: DocumentGeometry): boolean {
  const { fill, fillOpacity, stroke } = styleOf(line);
  const isFilled = !/^(none|rgba\(.*, 0\))$/.test(fill) && Number(fillOpacity) > 0;
  return (isFilled || stroke !== 'none') && line.getClientRects().length > 0 && !geometry.whyHidden(line);
}

export function inscriptionsIn(picture: Element, geometry: DocumentGeometry): Inscription[] {
  if (picture.localName !== 'svg') return [];
  const texts = [
    ...picture.querySelectorAll<SVGTextElement>(
      'text:not(:has(textPath), :is(defs, mask, clipPath, symbol, pattern) *)',
    ),
  ];
  return texts.flatMap((text) =>
    linesIn(text).flatMap((line) => {
      const words = collapsed(line.textContent ?? '');
      const matrix = words && isPainted(line, geometry) && text.getScreenCTM();
      if (!matrix) return [];
      const size = parseFloat(styleOf(line).fontSize);
      const { x, y, width, height } = line.getBBox();
      const band = { x, y: y + (height - BAND * size) / 2, width, height: BAND * size };
      const letters = cornersOf(fromRectangle(band)).map((corner) => mapPoint(matrix, corner));
      return { node: geometry.nodeOf(text), text: words, letters, size: size * Math.hypot(matrix.c, matrix.d) };
    }),
  );
}
