// Places the labels of a drawing, inside it and off each other.
import { lengthOf, minus, type Point, type Rectangle, type Size } from '../../geometry/vector';
import { addTo } from '../../support/add-to';
import { pointList, tag, type Markup } from '../../svg/markup';
import { font, paint } from './annotations';

/** In multiples of the font size. */
const HEIGHT = 1.35;
const ROW = 1.4;
const PADDING = 0.6;
const GAP = 0.15;
/** In rows. A label that is further from its place than this would explain nothing. */
const FURTHEST = 30;

/** Roughly, since no font is at hand. */
function widthOfLetter(letter: string): number {
  if (/[MWmw@%]/.test(letter) || letter.codePointAt(0)! >= 0x2026) return 1;
  return /\p{Lu}/u.test(letter) ? 0.76 : 0.62;
}

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

const nearestIn = ({ x, y, width, height }: Rectangle, point: Point): Point => ({
  x: clamp(point.x, x, x + width),
  y: clamp(point.y, y, y + height),
});

export class Labels {
  /** By the row that their top is in. */
  private readonly taken = new Map<number, Rectangle[]>();
  private readonly leaders: Markup[][] = [];
  private readonly tabs: Markup[][] = [];

  /** `areas` are the parts of the drawing that show, and `size` is that of the font. */
  constructor(
    private readonly areas: readonly Rectangle[],
    private readonly size: number,
  ) {}

  /** To be drawn last, so that no line crosses a label. */
  get markup(): Markup[][] {
    return [...this.leaders.filter((leader) => leader.length > 0), ...this.tabs];
  }

  sizeOf(text: string): Size {
    const letters = [...text].reduce((sum, letter) => sum + widthOfLetter(letter), 0);
    return { width: (letters + PADDING) * this.size, height: HEIGHT * this.size };
  }

  /**
   * White text on a coloured tab, as near as there is room to `wanted`, its top left corner. A line leads from one that
   * had to move away to `subject`. One that finds no room is left out, since it would make two unreadable.
   */
  add(whole: string, wanted: Point, colour: string, subject: Rectangle): void {
    const distanceTo = (area: Rectangle): number => lengthOf(minus(nearestIn(area, wanted), wanted));
    const area = this.areas.reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a));
    const text = this.shortened(whole, area.width);
    const tab = this.freePlace({ ...wanted, ...this.sizeOf(text) }, area);
    if (!tab) return;
    const { size } = this;
    addTo(this.taken, this.rowOf(tab.y), tab);
    const style = `${paint('#fff')};${font(size)};text-anchor:middle`;
    this.leaders.push(this.leader(tab, wanted, subject, colour));
    this.tabs.push([
      tag('rect', { ...tab, rx: size / 4, style: paint(colour) }),
      tag('text', { x: tab.x + tab.width / 2, y: tab.y + size, style }, text),
    ]);
  }

  private leader(tab: Rectangle, wanted: Point, subject: Rectangle, colour: string): Markup[] {
    const to = nearestIn(subject, nearestIn(tab, wanted));
    const from = nearestIn(tab, to);
    if (lengthOf(minus(tab, wanted)) < this.size || lengthOf(minus(to, from)) < this.size / 2) return [];
    return [tag('polyline', { points: pointList([from, to]), style: paint('none', colour, this.size / 10) })];
  }

  /** The end of a name is what tells it from its neighbours. */
  private shortened(text: string, room: number): string {
    if (this.sizeOf(text).width <= room) return text;
    const letters = [...text].slice(-Math.ceil(room / this.size) * 2);
    while (letters.length > 0 && this.sizeOf(`…${letters.join('')}`).width > room) letters.shift();
    return `…${letters.join('')}`;
  }

  private rowOf(y: number): number {
    return Math.floor(y / (ROW * this.size));
  }

  private freePlace(tab: Rectangle, area: Rectangle): Rectangle | undefined {
    const room = { ...area, width: area.width - tab.width, height: area.height - tab.height };
    if (room.width < 0 || room.height < 0) return undefined;
    const start = nearestIn(room, tab);
    const step = ROW * this.size;
    let best: Rectangle | undefined;
    let least = FURTHEST * step;
    for (let rows = 0; rows * step < least; rows++) {
      for (const y of new Set([start.y + rows * step, start.y - rows * step])) {
        if (y < room.y || y > room.y + room.height) continue;
        const x = this.freeInRow({ ...tab, x: start.x, y }, room);
        const distance = x === undefined ? Infinity : Math.hypot(x - start.x, y - start.y);
        if (distance < least) [best, least] = [{ ...tab, x: x!, y }, distance];
      }
    }
    return best;
  }

  /** Where it is, or else right beside another label. */
  private freeInRow({ x, y, width, height }: Rectangle, room: Rectangle): number | undefined {
    const gap = GAP * this.size;
    const others = [-1, 0, 1]
      .flatMap((offset) => this.taken.get(this.rowOf(y) + offset) ?? [])
      .filter((other) => Math.abs(other.y - y) < height + gap / 10);
    const isFree = (left: number): boolean =>
      left >= room.x &&
      left <= room.x + room.width &&
      others.every((other) => left + width <= other.x || left >= other.x + other.width);
    return [x, ...others.flatMap((other) => [other.x + other.width + gap, other.x - width - gap])]
      .sort((a, b) => Math.abs(a - x) - Math.abs(b - x))
      .find(isFree);
  }
}
