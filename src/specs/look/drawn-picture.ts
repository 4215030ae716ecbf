// The screenshot in a drawing.
import { compose, inverse, scaling } from '../../geometry/matrix';
import { cornersOf, fromRectangle, isUpright, mapShape, stretchOver } from '../../geometry/parallelogram';
import { boundsOf } from '../../geometry/vector';
import { InputError, messageOf } from '../../support/errors';
import { memoised } from '../../support/lazily';
import { Coordinates } from '../../svg/coordinates';
import { childrenOf, type Drawn } from '../../svg/drawn';
import { Lengths } from '../../svg/lengths';
import { Styles } from '../../svg/styles';
import { isElement, type SvgElement } from '../../svg/xml/parse-svg';
import type { Drawing } from '../drawing/drawing';
import { PICTURE_OPACITY } from '../pictures/first-drawing';
import { Photo } from './photo';

const hrefOf = ({ attributes }: SvgElement): string => attributes.href ?? attributes['xlink:href'] ?? '';

/** The screenshot that `record` put in. Any other image, such as a designer's mock-up, is the user's. */
export function screenshotIn(drawn: Drawn): Drawn | undefined {
  const { name, attributes } = drawn.element;
  if (name !== 'image') return name === 'use' ? undefined : childrenOf(drawn).map(screenshotIn).find(Boolean);
  const isOurs = Number(attributes.opacity) === PICTURE_OPACITY && attributes.preserveAspectRatio === 'none';
  return hrefOf(drawn.element).startsWith('data:image/png') && isOurs ? drawn : undefined;
}

const elementsFrom = (element: SvgElement): SvgElement[] => [
  element,
  ...element.content.filter(isElement).flatMap(elementsFrom),
];

/** In the pixels of the drawing's viewport. */
export const photoIn = memoised(({ file, root, view, canvas }: Drawing): Photo => {
  const image = screenshotIn({ element: root });
  if (!image) {
    throw new InputError(
      `${file} has no recorded picture, so there is no look to compare with. Record it from a screen that gives one`,
    );
  }
  const styles = new Styles({ root, elements: elementsFrom(root), prolog: '' });
  const lengths = new Lengths(styles);
  const own = fromRectangle({
    x: lengths.of(image, 'x', 'width'),
    y: lengths.of(image, 'y', 'height'),
    width: lengths.of(image, 'width', 'width'),
    height: lengths.of(image, 'height', 'height'),
  });
  const toView = compose(inverse(stretchOver(fromRectangle(view))), stretchOver(fromRectangle(canvas)));
  const toPixels = compose(scaling(view.width, view.height), toView, new Coordinates(styles, lengths).toDrawing(image));
  const placed = mapShape(toPixels, own);
  try {
    if (!isUpright(placed)) throw new Error('it is turned');
    return new Photo(Buffer.from(hrefOf(image.element).replace(/^[^,]*,/, ''), 'base64'), boundsOf(cornersOf(placed)));
  } catch (error) {
    throw new InputError(
      `${file}:${image.element.line}: the picture cannot be read (${messageOf(error)}). Record it again`,
    );
  }
});
