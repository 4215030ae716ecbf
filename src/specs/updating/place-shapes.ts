// Puts a drawing's elements in new places, by their own attributes and whatever transforms lie above them.
import { rounded } from '../../support/text';
import { compose, inverse, mapPoint, type Matrix } from '../../geometry/matrix';
import {
  fromRectangle,
  mapShape,
  rectangleAround,
  stretchOver,
  type Parallelogram,
} from '../../geometry/parallelogram';
import { type Rectangle } from '../../geometry/vector';
import { boxOf, pointsOf } from '../../svg/boxes';
import { Coordinates } from '../../svg/coordinates';
import { childrenOf, mayBeBox, type Drawn } from '../../svg/drawn';
import { Lengths } from '../../svg/lengths';
import { Styles } from '../../svg/styles';
import type { SvgDocument } from '../../svg/xml/parse-svg';
import { Refusal } from '../../svg/xml/refusal';
import type { SvgEditor } from '../../svg/editor';

const AXES = { x: 'width', y: 'height', width: 'width', height: 'height' } as const;

const isCloned = ({ element, parent }: Drawn): boolean => element.name === 'use' || (!!parent && isCloned(parent));

const countBoxes = (drawn: Drawn): number =>
  childrenOf(drawn).reduce((sum, child) => sum + countBoxes(child), mayBeBox(drawn.element) ? 1 : 0);

/** Enough for a millionth of the viewport, in the element's own units. */
const decimalsFor = ({ a, b, c, d }: Matrix): number =>
  Math.min(12, Math.max(0, Math.ceil(Math.log10(1e6 * Math.max(Math.hypot(a, b), Math.hypot(c, d))) - 0.5)));

/** All boxes are in the units of a rule's box. */
export class ShapePlacer {
  readonly lengths: Lengths;
  readonly coordinates: Coordinates;
  private readonly styles: Styles;
  private readonly canvasToView: Matrix;

  constructor(
    private readonly editor: SvgEditor,
    document: SvgDocument,
    { view, canvas }: { view: Rectangle; canvas: Rectangle },
  ) {
    this.styles = new Styles(document);
    this.lengths = new Lengths(this.styles);
    this.coordinates = new Coordinates(this.styles, this.lengths);
    this.canvasToView = compose(inverse(stretchOver(fromRectangle(view))), stretchOver(fromRectangle(canvas)));
  }

  /** `named` has the rule's name, and is or holds the element that is its box. */
  placeRule(named: Drawn, drawn: Drawn, box: Parallelogram): void {
    const { name, line } = drawn.element;
    if (isCloned(drawn)) throw new Refusal(line, 'it is drawn by a <use>, whose shape others may share. Unlink it');
    if (name === 'path') throw new Refusal(line, 'it is a <path>. Draw it as a rectangle');
    if (countBoxes(named) > 1) throw new Refusal(line, 'it is a group of several shapes. Name one rectangle instead');
    if (name === 'rect') this.placeRectangle(drawn, box);
    else this.placePolygon(drawn, box);
  }

  /** For a `rect` or an `image`. Only the attributes that change are written. */
  placeRectangle(drawn: Drawn, box: Parallelogram): void {
    const { element } = drawn;
    const toView = this.toView(drawn);
    const own = mapShape(inverse(toView), box);
    const decimals = decimalsFor(toView);
    const rounding = 20 * 10 ** -decimals;
    if ([own.right, own.up].some(({ x, y }) => Math.min(Math.abs(x), Math.abs(y)) > rounding)) {
      throw new Refusal(element.line, 'its artifact has turned, and a <rect> cannot follow. Turn it by hand');
    }
    const bounds = rectangleAround(own);
    const changed = (Object.keys(AXES) as (keyof Rectangle)[]).filter(
      (name) => Math.abs(this.lengths.of(drawn, name, AXES[name]) - bounds[name]) > 10 ** -decimals,
    );
    const styled = changed.find((name) => this.styles.valueOf(drawn, name) !== undefined);
    if (styled) throw new Refusal(element.line, `its ${styled} is set in CSS. Use the attribute`);
    for (const name of changed) this.editor.setAttribute(element, name, String(rounded(bounds[name], decimals)));
  }

  private placePolygon(drawn: Drawn, box: Parallelogram): void {
    const toView = this.toView(drawn);
    const move = compose(inverse(toView), stretchOver(box), inverse(stretchOver(boxOf(drawn, this.lengths)!)));
    const decimals = decimalsFor(toView);
    const points = pointsOf(drawn.element).map((point) => mapPoint(move, point));
    const written = points.map(({ x, y }) => `${rounded(x, decimals)},${rounded(y, decimals)}`);
    this.editor.setAttribute(drawn.element, 'points', written.join(' '));
  }

  private toView(drawn: Drawn): Matrix {
    return compose(this.canvasToView, this.coordinates.toDrawing(drawn));
  }
}
