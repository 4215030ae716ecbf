import { addTo } from '../support/add-to';
import type { Rectangle } from './vector';

const BAND = 256;
/** A taller box is looked at for every question, in place of filling that many bands. */
const MOST_BANDS = 64;

const touches = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function bandsOf({ y, height }: Rectangle): number[] | undefined {
  const first = Math.floor(y / BAND);
  const count = Math.floor((y + height) / BAND) - first + 1;
  return count <= MOST_BANDS ? Array.from({ length: count }, (_, index) => first + index) : undefined;
}

/** Finds the items near a rectangle without looking at all of them. Pages grow downwards, so it goes by height. */
export class BandIndex<Item extends { readonly bounds: Rectangle }> {
  private readonly bands = new Map<number, Item[]>();
  private readonly tall: Item[] = [];

  constructor(private readonly items: readonly Item[]) {
    for (const item of items) {
      const bands = bandsOf(item.bounds);
      if (!bands) this.tall.push(item);
      for (const band of bands ?? []) addTo(this.bands, band, item);
    }
  }

  touching(rectangle: Rectangle): Item[] {
    const near = bandsOf(rectangle)?.flatMap((band) => this.bands.get(band) ?? []) ?? this.items;
    return [...new Set([...this.tall, ...near])].filter(({ bounds }) => touches(bounds, rectangle));
  }
}
