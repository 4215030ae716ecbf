import { tag, type Markup } from '../../svg/markup';
import { firstLines } from '../../support/text';
import { setAside } from '../results/pictures';
import type { DrawingUpdate } from '../results/results';
import { folded, image } from './html-parts';
import type { ReportPictures } from './report-pictures';
import { titleOf } from './updates-text';

const CAUSES_SHOWN = 8;

/** What an update did to one drawing, with the drawing before and after. */
export function updateSection(update: DrawingUpdate, pictures: ReportPictures): Markup {
  const { path, outcome, summary, causes, changes, before, after } = update;
  const figure = (caption: string, svg?: Uint8Array): Markup | undefined => {
    const picture = svg && pictures.place({ path, file: setAside(svg, 'svg') }, 'svg');
    return picture && tag('figure', {}, tag('figcaption', {}, caption), image(picture, `${caption}: ${path}`));
  };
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
