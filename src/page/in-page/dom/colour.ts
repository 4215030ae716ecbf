/** Of a computed colour, which is `rgb(…)`, `rgba(…, alpha)` or a function such as `oklch(… / alpha)`. */
export function alphaOf(colour: string): number {
  const [, legacy, modern] = /^rgba\(.*,\s*([\d.e-]+)\)$|\/\s*([\d.e-]+)\)$/.exec(colour) ?? [];
  return Number(legacy ?? modern ?? 1);
}
