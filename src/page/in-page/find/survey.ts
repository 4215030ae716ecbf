import type { Link, Story, Survey } from '../../../screen/browsing';
import { describe, lineageOf } from '../dom/dom';
import { Finder } from './finder';
import { accessibleNameOf } from './roles';

function linkFrom(element: Element): Link[] {
  const href = element.getAttribute('href')!;
  if (!URL.canParse(href, element.baseURI)) return [];
  const around = lineageOf(element).slice(1, 4);
  return [
    {
      url: new URL(href, element.baseURI).href,
      words: [element.textContent ?? '', accessibleNameOf(element)],
      attributes: Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
      place: around.map(describe).join(' < ').replace(/\d+/g, ''),
    },
  ];
}

interface StorybookPreview {
  readonly currentRender?: { readonly phase?: string };
}

const LAST_PHASES = /^(completed|finished|errored|aborted)$/;

/** Storybook says what it shows by a class on the body. */
function story(): Story | undefined {
  const preview = (window as { __STORYBOOK_PREVIEW__?: StorybookPreview }).__STORYBOOK_PREVIEW__;
  if (!preview && !document.querySelector('.sb-errordisplay')) return undefined;
  const shows = (name: string): boolean => document.body.classList.contains(`sb-show-${name}`);
  if (shows('errordisplay'))
    return { state: 'broken', error: document.querySelector('#error-message')?.textContent?.trim() };
  if (shows('nopreview')) return { state: 'broken', error: 'there is no such story' };
  const phase = preview?.currentRender?.phase;
  if (!shows('main') || (phase && !LAST_PHASES.test(phase))) return { state: 'rendering' };
  const root = document.querySelector('#storybook-root, #root');
  const isWorded = (element: Element): boolean =>
    !/^(style|script)$/.test(element.localName) &&
    [...element.childNodes].some((node) => node.nodeType === node.TEXT_NODE && node.textContent?.trim());
  return { state: 'rendered', hasText: !!root && [root, ...root.querySelectorAll('*')].some(isWorded) };
}

export function survey(withLinks: boolean): Survey {
  const anchors = withLinks ? new Finder(document).elements.filter((each) => each.matches('a[href], area[href]')) : [];
  return { url: location.href, contentType: document.contentType, links: anchors.flatMap(linkFrom), story: story() };
}
