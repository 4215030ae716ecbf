import type { Link } from '../../screen/browsing';
import { pageAt, patternFor } from '../../specs/known/page-patterns';
import { sameOrigin } from '../../support/network/urls';
import { SIGNS_OUT, whyNotFollowed, withoutFragment } from './links';

/** What a page has in common with others, and how strongly that suggests the same layout. */
type Traits = readonly (readonly [trait: string, weight: number])[];

function traitsOf(url: string, place = ''): Traits {
  const shape = patternFor(pageAt(url));
  const route = shape.replace(/\?[^#]*/, '');
  const parts = route.split('/');
  // `/ada/issues` is like `/bob/issues`, and `/blog/spring` is like `/blog/autumn`.
  const nearMisses = parts.length < 3 ? [] : parts.slice(1).map((_, index) => parts.with(index + 1, '?').join('/'));
  return [
    [`shape ${shape}`, 8],
    [`route ${route}`, 4],
    ...nearMisses.map((each) => [`near ${each}`, 1] as const),
    [`place ${place}`, 1],
  ];
}

/** A site's main pages have short paths. */
const depthOf = (url: string): number => url.split(/[/?&]/).length;

/** The links that a crawl has yet to follow. Those least like the pages so far go first, and then the first found. */
export class Frontier {
  /** By address, with the reason. */
  readonly skipped = new Map<string, string>();
  private readonly waiting = new Map<string, Traits>();
  private readonly taken = new Set<string>();
  private readonly timesTaken = new Map<string, number>();

  get size(): number {
    return this.waiting.size;
  }

  /** `from` is the address of the page that has the links. */
  add(links: readonly Link[], from: string): void {
    const { protocol } = new URL(from);
    for (const link of links) {
      if (!link.url.startsWith(protocol) || !sameOrigin(link.url, from)) continue;
      const url = withoutFragment(link.url);
      if (this.taken.has(url) || this.skipped.get(url) === SIGNS_OUT) continue;
      const reason = whyNotFollowed(link);
      // One link may show an item, and another with the same address delete it. But a sign-out is one by any link.
      if (reason === SIGNS_OUT) this.waiting.delete(url);
      if (this.waiting.has(url)) continue;
      if (reason) this.skipped.set(url, reason);
      else this.waiting.set(url, traitsOf(url, link.place));
    }
  }

  take(): string | undefined {
    let best: { url: string; likeness: number } | undefined;
    for (const [url, traits] of this.waiting) {
      const likeness = traits.reduce(
        (sum, [trait, weight]) => sum + weight * (this.timesTaken.get(trait) ?? 0),
        depthOf(url),
      );
      if (!best || likeness < best.likeness) best = { url, likeness };
    }
    if (best) this.noteTaken(best.url);
    return best?.url;
  }

  /** Also for a page that was reached in another way. */
  noteTaken(address: string): void {
    const url = withoutFragment(address);
    if (this.taken.has(url)) return;
    for (const [trait] of this.waiting.get(url) ?? traitsOf(url))
      this.timesTaken.set(trait, (this.timesTaken.get(trait) ?? 0) + 1);
    this.taken.add(url);
    this.waiting.delete(url);
    this.skipped.delete(url);
  }
}
