import { lines, Markup, tag } from '../../svg/markup';
import type { Picture } from '../results/results';
import { HTML_STYLE } from './html-style';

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

/** The page has no script: cells are links, and `:target` shows the one that was followed. */
const POLICY = "default-src 'none'; img-src data: 'self' file:; style-src 'unsafe-inline'";

export function htmlPage(title: string, body: readonly (Markup | false)[]): string {
  const head = [
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { name: 'viewport', content: 'width=device-width' }),
    tag('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }),
    tag('title', {}, `Multibound: ${title}`),
    tag('style', {}, new Markup(HTML_STYLE)),
  ];
  return `<!doctype html>\n${tag('html', { lang: 'en' }, tag('head', {}, lines(head)), tag('body', {}, tag('main', {}, lines(body)))).text}\n`;
}
