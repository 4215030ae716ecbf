import { tag, type Markup } from '../../specs/pictures/markup';
import { firstLines } from '../../support/text';
import type { DrawingUpdate } from '../results/results';
import { folded, svgImage } from './html-parts';
import { titleOf } from './updates-text';

const CAUSES_SHOWN = 8;

/** What an update did to one drawing, with the drawing before and after. */
export function updateSection(update: DrawingUpdate): Markup {
  const { path, outcome, summary, causes, changes, before, after } = update;
  const figure = (caption: string, svg?: Uint8Array): Markup | undefined =>
    svg && tag('figure', {}, tag('figcaption', {}, caption), svgImage(svg, `${caption}: ${path}`));
  const pair = { class: 'pair', tabindex: 0, role: 'group', 'aria-label': path };
  return tag(
    'article',
    {},
    tag('h2', { class: outcome === 'refused' ? 'failed' : undefined }, titleOf(update)),
    tag('p', {}, summary),
    causes.length > 0 && tag('pre', {}, firstLines(causes, CAUSES_SHOWN).join('\n')),
    causes.length > CAUSES_SHOWN + 1 && folded('Every cause', causes.join('\n')),
    changes.length > 0 && folded(before ? 'Every rule that moved' : 'Every rule', changes.join('\n')),
    after && tag('div', pair, figure('Before', before), figure(before ? 'After' : 'Recorded', after)),
  );
}
