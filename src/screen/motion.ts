// Tells motion that will never end, and that a person lives with, from an artifact that is on its way somewhere.
import { edgesFrom, edgesWith, intersection, overlaps, SIDES, type Edges, type Side } from '../geometry/edges';
import { cornersOf } from '../geometry/parallelogram';
import { boundsOf } from '../geometry/vector';
import type { Layout } from '../scene/layout';
import { membersBehind } from '../scene/lists';
import type { Measurement } from './screen';

/** In milliseconds. Long enough for a spring to settle, which also turns back. */
const SHORTEST_PULSE = 600;
const SHORTEST_DRIFT = 1000;
/** Older samples are forgotten, so that an entrance does not count against what follows it. */
const MEMORY = 4000;
/** What would leave the screen within this time is on its way out. */
const HORIZON = 3000;
/** It has turned back once it has travelled this many times its range, and made a whole cycle at the second. */
const TURNED_BACK = 1.25;
const WHOLE_CYCLE = 2.2;

interface Sample {
  readonly at: number;
  readonly box: Edges;
  readonly layout: Layout;
}

/** In pixels per millisecond. */
const speedOf = (side: Side, from: Sample, to: Sample): number => (to.box[side] - from.box[side]) / (to.at - from.at);

/** Follows one artifact through a series of measurements. */
export class MotionWatch {
  private samples: Sample[] = [];

  constructor(private readonly artifact: string) {}

  note({ layout, moving, isRestless }: Measurement): void {
    const corners = membersBehind(layout, this.artifact).flatMap((each) =>
      each.state === 'seen' ? cornersOf(each.visible) : [],
    );
    const willEnd = !!moving && !isRestless;
    if (corners.length === 0 || willEnd) return void (this.samples = []);
    const at = performance.now();
    this.samples = [
      ...this.samples.filter((sample) => at - sample.at <= MEMORY),
      { at, layout, box: edgesFrom(boundsOf(corners)) },
    ];
  }

  isStill(): boolean {
    const recent = this.samples.slice(this.samples.findLastIndex(({ at }) => performance.now() - at >= SHORTEST_PULSE));
    return (
      this.samples.length === 0 ||
      (this.spans(recent, SHORTEST_PULSE) && SIDES.every((side) => this.cycles(recent, side) === 0))
    );
  }

  /** It grows and shrinks, or bobs, around a point that it never leaves. */
  isPulsing(): boolean {
    return this.pulse(TURNED_BACK).length > 0;
  }

  /** What the screen showed over at least one whole cycle of a pulse. */
  wholePulse(): Layout[] {
    return this.pulse(WHOLE_CYCLE).map(({ layout }) => layout);
  }

  /** It bounces about, or keeps a steady pace that will not soon take it off the screen. */
  isDrifting(): boolean {
    const { samples } = this;
    const start = samples.findLastIndex(({ at }) => performance.now() - at >= SHORTEST_DRIFT);
    if (start < 0 || samples.length - start < 3) return false;
    if (SIDES.some((side) => this.cycles(samples, side) > WHOLE_CYCLE)) return true;

    const [first, middle, last] = [
      samples[start]!,
      samples[Math.floor((start + samples.length) / 2)]!,
      samples.at(-1)!,
    ];
    const paceOf = (from: Sample, to: Sample): number => Math.hypot(...SIDES.map((side) => speedOf(side, from, to)));
    const change = paceOf(middle, last) / paceOf(first, middle);
    if (!(change > 2 / 3 && change < 3 / 2)) return false;
    const ahead = edgesWith((side) => last.box[side] + HORIZON * speedOf(side, middle, last));
    const screen = edgesFrom({ x: 0, y: 0, ...last.layout.viewport });
    return overlaps(ahead, overlaps(last.box, screen) ? screen : { ...screen, top: -Infinity, bottom: Infinity });
  }

  private pulse(leastCycles: number): Sample[] {
    let [start, shared] = [this.samples.length, this.samples.at(-1)?.box];
    while (shared && start > 0 && overlaps(shared, this.samples[start - 1]!.box))
      shared = intersection(shared, this.samples[--start]!.box);
    const inPlace = this.samples.slice(start);
    const isPulse =
      this.spans(inPlace, SHORTEST_PULSE) && SIDES.some((side) => this.cycles(inPlace, side) > leastCycles);
    return isPulse ? inPlace : [];
  }

  private spans(samples: readonly Sample[], milliseconds: number): boolean {
    return samples.length > 0 && performance.now() - samples[0]!.at >= milliseconds;
  }

  /** How far an edge has travelled, in multiples of its range. */
  private cycles(samples: readonly Sample[], side: Side): number {
    const places = samples.map(({ box }) => box[side]);
    const travelled = places.slice(1).reduce((sum, place, index) => sum + Math.abs(place - places[index]!), 0);
    return travelled && travelled / (Math.max(...places) - Math.min(...places));
  }
}
