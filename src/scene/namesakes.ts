// Indexes the candidates of one name, so that looking up each item of a long list does not read the whole list.
import { edgesAround } from '../geometry/edges';
import { centreOf, edgesOf, isWithin } from '../geometry/parallelogram';
import { middleOf, SpatialIndex } from '../geometry/spatial-index';
import { addTo } from '../support/add-to';
import { lazily, memoised } from '../support/lazily';
import type { Candidate, Seen } from './layout';

/** One that is not rendered at all is no item. One that is invisible, clipped or covered is, so that it fails. */
export const isItem = (candidate: Candidate): boolean =>
  candidate.state !== 'hidden' || candidate.id !== undefined || !!candidate.leavesHole;

export const seenOf = (candidate: Candidate): Seen | undefined =>
  candidate.state === 'seen' ? candidate : candidate.onceScrolled;

class Namesakes {
  readonly items: readonly Candidate[];
  private readonly order: ReadonlyMap<Candidate, number>;
  private readonly byAncestor = new Map<string, Candidate[]>();
  private readonly byPlace: () => SpatialIndex<Candidate>;

  constructor(all: readonly Candidate[]) {
    this.items = all.filter(isItem);
    this.order = new Map(all.map((each, index) => [each, index]));
    for (const each of all) for (const id of each.ancestorIds ?? []) addTo(this.byAncestor, id, each);
    this.byPlace = lazily(
      () => new SpatialIndex(all.filter(seenOf), (each) => middleOf(edgesAround(seenOf(each)!.shape))),
    );
  }

  /** By the screen's own tree where it has one, and otherwise by place. */
  heldBy(containers: readonly Candidate[]): Candidate[] {
    const held = containers.flatMap((container) => [...this.descendantsOf(container), ...this.lyingIn(container)]);
    return [...new Set(held)].sort((a, b) => this.order.get(a)! - this.order.get(b)!);
  }

  private descendantsOf({ id }: Candidate): readonly Candidate[] {
    return (id !== undefined && this.byAncestor.get(id)) || [];
  }

  private lyingIn(container: Candidate): Candidate[] {
    const shape = seenOf(container)?.shape;
    if (!shape) return [];
    const mayBeHeld = (part: Candidate): boolean => part !== container && (!part.ancestorIds || !!container.isLeaf);
    const isInside = (part: Candidate): boolean => isWithin(centreOf(seenOf(part)!.shape), edgesOf(shape));
    return this.byPlace()
      .touching(edgesAround(shape))
      .filter((part) => mayBeHeld(part) && isInside(part));
  }
}

export const namesakesIn = memoised((candidates: readonly Candidate[]) => new Namesakes(candidates));
