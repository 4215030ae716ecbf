import { pixels, rounded } from '../../support/text';
import type { Margin } from '../../geometry/margins';
import type { Vector } from '../../geometry/vector';

/** "40 px down", or "40 px down and 12 px left". */
export function describeShift({ x, y }: Vector): string {
  const vertical = rounded(y) ? [`${pixels(Math.abs(y))} ${y < 0 ? 'up' : 'down'}`] : [];
  const horizontal = rounded(x) ? [`${pixels(Math.abs(x))} ${x < 0 ? 'left' : 'right'}`] : [];
  return [...vertical, ...horizontal].join(' and ');
}

export function describeMove({ part, spare, towards }: Margin): string {
  const horizontal = towards.x < 0 ? 'left' : 'right';
  const vertical = towards.y < 0 ? 'up' : 'down';
  const [across, down] = [rounded(Math.abs(towards.x * spare)), rounded(Math.abs(towards.y * spare))];
  const move = `its ${part} must move ${pixels(-spare)}`;
  if (across && down) return `${move} (${across} ${horizontal}, ${down} ${vertical})`;
  return `${move} ${Math.abs(towards.x) > Math.abs(towards.y) ? horizontal : vertical}`;
}
