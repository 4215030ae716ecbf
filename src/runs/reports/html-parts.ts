import { tag, type Markup } from '../../svg/markup';
import type { Picture } from '../results/results';

export const folded = (title: string, text: string): Markup =>
  tag('details', {}, tag('summary', {}, title), tag('pre', {}, text));

export const hrefOf = (names: readonly string[]): string => `./${names.map(encodeURIComponent).join('/')}`;

/** As an image, in which a browser runs no script and fetches nothing. */
export function image({ svg, png, file }: Picture, alt: string): Markup {
  if (svg) return tag('img', { src: `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`, alt });
  if (png) return tag('img', { src: `data:image/png;base64,${png}`, alt });
  if (!file) return tag('p', {}, `${alt}: its file was not found.`);
  const href = hrefOf(file.split('/'));
  return tag('a', { href }, tag('img', { src: href, alt, loading: 'lazy' }));
}
