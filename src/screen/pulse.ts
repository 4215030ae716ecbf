import { edgesFrom, SIDES, type Edges, type Side } from '../geometry/edges';
import { cornersOf } from '../geometry/parallelogram';
import { boundsOf } from '../geometry/vector';
import { candidatesOf } from '../scene/lists';
import type { Measurement } from './screen';

/** Long enough for a spring to settle, which also turns back. */
const SHORTEST_WATCH = 600;
/** It has turned back once it has travelled this many times its range. */
const TURNED_BACK = 1.25;

/** Tells an artifact that pulses or bobs in its place from one that is on its way somewhere. */
export class PulseWatch {
  private samples: Edges[] = [];
  private since = 0;

  constructor(private readonly artifact: string) {}

  note({ layout, moving, isRestless }: Measurement): void {
    const corners = candidatesOf(layout, this.artifact).flatMap((each) =>
      each.state === 'seen' ? cornersOf(each.visible) : [],
    );
    const willEnd = !!moving && !isRestless;
    if (corners.length === 0 || willEnd) return void (this.samples = []);
    this.samples.push(edgesFrom(boundsOf(corners)));
    if (!this.sharesAPoint()) this.samples = this.samples.slice(-1);
    if (this.samples.length === 1) this.since = performance.now();
  }

  isPulsing(): boolean {
    if (this.samples.length === 0 || performance.now() - this.since < SHORTEST_WATCH) return false;
    return SIDES.some((side) => {
      const places = this.placesOf(side);
      const travelled = places.slice(1).reduce((sum, place, index) => sum + Math.abs(place - places[index]!), 0);
      return travelled > TURNED_BACK * (Math.max(...places) - Math.min(...places));
    });
  }

  isStill(): boolean {
    const hasMoved = SIDES.some((side) => new Set(this.placesOf(side)).size > 1);
    return !hasMoved && (this.samples.length === 0 || performance.now() - this.since >= SHORTEST_WATCH);
  }

  private placesOf(side: Side): number[] {
    return this.samples.map((sample) => sample[side]);
  }

  private sharesAPoint(): boolean {
    const isApart = (start: Side, end: Side): boolean =>
      Math.max(...this.placesOf(start)) >= Math.min(...this.placesOf(end));
    return !isApart('left', 'right') && !isApart('top', 'bottom');
  }
}
