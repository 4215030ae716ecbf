import type { Rectangle, Size } from '../geometry/vector';
import { Refusal } from './xml/refusal';
import type { Drawn } from './drawn';
import { quantitiesIn, toLength, type Quantity } from './numbers';
import type { Styles } from './styles';
import { viewBoxOf } from './view-box';

const DEFAULT_FONT_SIZE = 16;
const NO_SIZE = 'the drawing has no size. Give <svg> a viewBox, or a width and height that are not percentages';

type Axis = keyof Size;

const rootOf = (drawn: Drawn): Drawn => (drawn.parent ? rootOf(drawn.parent) : drawn);

/** Turns the lengths written on elements into user units. */
export class Lengths {
  private readonly views = new WeakMap<Drawn, Rectangle>();

  constructor(private readonly styles: Styles) {}

  /** `whole` is what 100% stands for. */
  resolve(drawn: Drawn, quantity: Quantity, whole: () => number, font = (): number => this.fontSize(drawn)): number {
    const length =
      quantity.unit === 'rem' && drawn.parent
        ? quantity.value * this.fontSize(rootOf(drawn))
        : toLength(quantity, whole, font);
    if (length !== undefined) return length;
    throw new Refusal(drawn.element.line, `the unit "${quantity.unit}" depends on the viewer. Use px`);
  }

  /** A geometry attribute such as `x`, which a `rect` also takes from its style. */
  of(drawn: Drawn, name: string, axis: Axis, fallback = '0'): number {
    const { element, parent } = drawn;
    const styled = parent ? this.styles.valueOf(drawn, name) : undefined;
    const written = (styled ?? element.attributes[name])?.trim();
    const [quantity, extra] = quantitiesIn(!written || written === 'auto' ? fallback : written) ?? [];
    if (!quantity || extra) throw new Refusal(element.line, `${name}="${written}" is not a finite number or length`);
    if (styled !== undefined && (element.name !== 'rect' || (!quantity.unit && quantity.value !== 0))) {
      throw new Refusal(element.line, `browsers differ on "${name}: ${styled}" in a style. Use the attribute`);
    }
    return this.resolve(drawn, quantity, () => {
      if (!parent) throw new Refusal(element.line, NO_SIZE);
      return this.viewAround(drawn)[axis];
    });
  }

  /** The place of an `svg` or `symbol` in its parent. The `use` that draws it may set the size. */
  viewportOf(drawn: Drawn): Rectangle {
    const size = (axis: Axis): number => {
      const { parent } = drawn;
      const sizedByUse = parent?.element.name === 'use' && parent.element.attributes[axis];
      return this.of(sizedByUse ? parent : drawn, axis, axis, '100%');
    };
    const [x, y] = drawn.parent ? [this.of(drawn, 'x', 'width'), this.of(drawn, 'y', 'height')] : [0, 0];
    return { x, y, width: size('width'), height: size('height') };
  }

  /** The coordinates that an `svg` or `symbol` sets up for its content. */
  viewOf(drawn: Drawn): Rectangle {
    const view = this.views.get(drawn) ?? viewBoxOf(drawn.element) ?? { ...this.viewportOf(drawn), x: 0, y: 0 };
    if (!drawn.parent && !(view.width > 0 && view.height > 0)) throw new Refusal(drawn.element.line, NO_SIZE);
    this.views.set(drawn, view);
    return view;
  }

  viewAround(drawn: Drawn): Rectangle {
    const parent = drawn.parent ?? drawn;
    return /^(svg|symbol)$/.test(parent.element.name) ? this.viewOf(parent) : this.viewAround(parent);
  }

  private fontSize(drawn: Drawn | undefined): number {
    if (!drawn) return DEFAULT_FONT_SIZE;
    const { attributes, line } = drawn.element;
    const written =
      this.styles.valueOf(drawn, 'font') ?? this.styles.valueOf(drawn, 'font-size') ?? attributes['font-size'];
    const inherited = (): number => this.fontSize(drawn.parent);
    if (written === undefined || written === 'inherit') return inherited();
    const [quantity, extra] = quantitiesIn(written) ?? [];
    if (!quantity || extra) throw new Refusal(line, `em depends on the font "${written}". Use px`);
    return this.resolve(drawn, quantity, inherited, inherited);
  }
}
