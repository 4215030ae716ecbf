import { compose, scaling, translation, type Matrix } from '../geometry/matrix';
import type { Rectangle } from '../geometry/vector';
import type { SvgElement } from './xml/parse-svg';
import { Refusal } from './xml/refusal';
import { numbersIn } from './numbers';

const ALIGNMENT: Record<string, number> = { Min: 0, Mid: 0.5, Max: 1 };

export function viewBoxOf({ attributes: { viewBox }, line }: SvgElement): Rectangle | undefined {
  if (!viewBox?.trim()) return undefined;
  const [x = 0, y = 0, width = 0, height = 0, extra] = numbersIn(viewBox) ?? [];
  if (width > 0 && height > 0 && extra === undefined) return { x, y, width, height };
  throw new Refusal(line, `viewBox="${viewBox}" is not four finite numbers with a width and height above 0`);
}

/** The map that lays `view` into `viewport`, as the element's `preserveAspectRatio` asks. */
export function fitView(view: Rectangle, viewport: Rectangle, { attributes, line }: SvgElement): Matrix {
  const ratio = attributes.preserveAspectRatio?.trim() || 'xMidYMid';
  const found = /^(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?$/.exec(ratio);
  if (!found) throw new Refusal(line, `preserveAspectRatio="${ratio}" is not valid`);
  const [, alignX, alignY, mode] = found;
  const stretch = [viewport.width / view.width, viewport.height / view.height] as const;
  const uniform = (mode === 'slice' ? Math.max : Math.min)(...stretch);
  const [scaleX, scaleY] = alignX ? [uniform, uniform] : stretch;
  const x = viewport.x + (viewport.width - view.width * scaleX) * ALIGNMENT[alignX ?? 'Min']!;
  const y = viewport.y + (viewport.height - view.height * scaleY) * ALIGNMENT[alignY ?? 'Min']!;
  return compose(translation(x, y), scaling(scaleX, scaleY), translation(-view.x, -view.y));
}
