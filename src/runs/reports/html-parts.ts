import { tag, type Markup } from '../../specs/pictures/markup';

export const folded = (title: string, text: string): Markup =>
  tag('details', {}, tag('summary', {}, title), tag('pre', {}, text));

/** As an image, in which a browser runs no script and fetches nothing. */
export const svgImage = (svg: string | Uint8Array, alt: string): Markup =>
  tag('img', { src: `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`, alt });
