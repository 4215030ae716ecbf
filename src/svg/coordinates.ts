import { compose, IDENTITY, inverse, mapPoint, translation, type Matrix } from '../geometry/matrix';
import { cornersOf, fromRectangle, stretchOver } from '../geometry/parallelogram';
import { boundsOf, type Rectangle } from '../geometry/vector';
import { Refusal } from './xml/refusal';
import { extentOf } from './boxes';
import { childrenOf, isContainer, type Drawn } from './drawn';
import type { Lengths } from './lengths';
import type { Styles } from './styles';
import { aboutPoint, parseCssTransform, parseOrigin, parseTransformAttribute } from './transform-list';
import { fitView, viewBoxOf } from './view-box';

/** Where elements end up. Worked out on demand, so that artwork we cannot compute only matters under a rule. */
export class Coordinates {
  private readonly containers = new WeakMap<Drawn, Matrix>();

  constructor(
    private readonly styles: Styles,
    private readonly lengths: Lengths,
  ) {}

  /** From the element's own coordinates to the drawing's, which run from (0,0) to (1,1). */
  toDrawing(drawn: Drawn): Matrix {
    const known = this.containers.get(drawn);
    if (known) return known;
    const matrix = drawn.parent ? compose(this.toDrawing(drawn.parent), this.toParent(drawn)) : this.ofRoot(drawn);
    if (isContainer(drawn.element)) this.containers.set(drawn, matrix);
    return matrix;
  }

  private ofRoot(root: Drawn): Matrix {
    this.styles.refuseUncomputedMotion(root);
    const { a, b, c, d, e, f } = this.transformOf(root);
    if (a !== 1 || d !== 1 || b || c || e || f) {
      throw new Refusal(root.element.line, 'viewers differ on a transform of the outermost <svg>. Move it to a <g>');
    }
    return inverse(stretchOver(fromRectangle(this.lengths.viewOf(root))));
  }

  private toParent(drawn: Drawn): Matrix {
    this.styles.refuseUncomputedMotion(drawn);
    const { element } = drawn;
    const transform = this.transformOf(drawn);
    if (element.name === 'use') {
      return compose(
        transform,
        translation(this.lengths.of(drawn, 'x', 'width'), this.lengths.of(drawn, 'y', 'height')),
      );
    }
    if (element.name !== 'svg' && element.name !== 'symbol') return transform;
    if (element.name === 'symbol' && (transform !== IDENTITY || element.attributes.refX || element.attributes.refY)) {
      throw new Refusal(element.line, 'viewers differ on transform, refX and refY of a <symbol>. Move its <use>');
    }
    const view = viewBoxOf(element);
    const viewport = this.lengths.viewportOf(drawn);
    return compose(transform, view ? fitView(view, viewport, element) : translation(viewport.x, viewport.y));
  }

  private transformOf(drawn: Drawn): Matrix {
    const { attributes, line } = drawn.element;
    const styled = this.styles.valueOf(drawn, 'transform');
    const written = styled ?? attributes.transform;
    if (!written) return IDENTITY;
    const matrix = styled
      ? parseCssTransform(styled, (length, axis) =>
          this.lengths.resolve(drawn, length, () => this.referenceBox(drawn)[axis]),
        )
      : parseTransformAttribute(written);
    if (!matrix) throw new Refusal(line, `the transform "${written}" is not a valid 2D one with finite numbers`);
    const onlyTranslates = matrix.a === 1 && matrix.d === 1 && !matrix.b && !matrix.c;
    if (onlyTranslates) return matrix;

    const originText = this.styles.valueOf(drawn, 'transform-origin') ?? attributes['transform-origin'];
    const origin = parseOrigin(originText || '0 0');
    if (!origin) throw new Refusal(line, `the transform-origin "${originText}" is not understood`);
    const box = this.referenceBox(drawn);
    const x = box.x + this.lengths.resolve(drawn, origin[0], () => box.width);
    const y = box.y + this.lengths.resolve(drawn, origin[1], () => box.height);
    return aboutPoint(x, y, matrix);
  }

  private referenceBox(drawn: Drawn): Rectangle {
    const kind = this.styles.valueOf(drawn, 'transform-box') ?? 'view-box';
    if (kind === 'view-box') return { ...this.lengths.viewAround(drawn), x: 0, y: 0 };
    const box = kind === 'fill-box' || kind === 'content-box' ? this.fillBox(drawn) : undefined;
    if (box) return box;
    throw new Refusal(drawn.element.line, `"transform-box: ${kind}" is not computed for this <${drawn.element.name}>`);
  }

  private fillBox(drawn: Drawn): Rectangle | undefined {
    if (drawn.element.name !== 'g') {
      const extent = extentOf(drawn, this.lengths);
      return extent && boundsOf(extent);
    }
    const corners = [];
    for (const child of childrenOf(drawn)) {
      if ((this.styles.valueOf(child, 'display') ?? child.element.attributes.display) === 'none') continue;
      const box = this.fillBox(child);
      if (!box) return undefined;
      const matrix = this.toParent(child);
      corners.push(...cornersOf(fromRectangle(box)).map((corner) => mapPoint(matrix, corner)));
    }
    return boundsOf(corners);
  }
}
