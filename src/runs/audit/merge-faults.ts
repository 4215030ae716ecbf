import type { Breakage } from '../../screen/sweep';

/** A page that has been audited. */
export interface Place {
  readonly url: string;
  /** Its path, or the title of its story. */
  readonly name: string;
}

export interface Occurrence extends Place {
  readonly problem: string;
  readonly widths: Breakage['ranges'];
}

/** A fault with all the pages that have it. Its words and its picture are from the first. */
export interface SiteFault {
  readonly kind: string;
  readonly element: string;
  readonly problem: string;
  readonly worstAt: number;
  readonly pages: Occurrence[];
  /** A PNG. */
  picture?: Uint8Array;
}

/** Gathers the faults of many pages, so that one which they share is reported once. */
export class MergedFaults {
  private readonly merged: { readonly fault: SiteFault; readonly signatures: Set<string> }[] = [];

  /** Those on the most pages come first. */
  get all(): SiteFault[] {
    return this.merged.map(({ fault }) => fault).toSorted((a, b) => b.pages.length - a.pages.length);
  }

  has(signature: string): boolean {
    return this.merged.some(({ signatures }) => signatures.has(signature));
  }

  add(place: Place, { worst, worstAt, ranges }: Breakage, signatures: readonly string[]): SiteFault {
    const problem = worst.problems.join('; ');
    // Two faults of one page stay two, however alike they are.
    const others = this.merged.filter(({ fault }) => fault.pages.at(-1)!.url !== place.url);
    // A header may lie in a wrapper whose classes tell of each page, and then only the words are the same.
    let same =
      others.find((each) => signatures.some((one) => each.signatures.has(one))) ??
      others.find(({ fault }) => fault.element === worst.artifact && fault.problem === problem);
    if (!same) {
      const fault = { kind: worst.fault?.kind ?? 'other', element: worst.artifact, problem, worstAt, pages: [] };
      this.merged.push((same = { fault, signatures: new Set() }));
    }
    for (const signature of signatures) same.signatures.add(signature);
    same.fault.pages.push({ ...place, problem, widths: ranges });
    return same.fault;
  }
}

/** The widths at which any of its pages has it. */
export function widthsOf({ pages }: SiteFault): Breakage['ranges'] {
  const joined: { from: number; to: number }[] = [];
  for (const { from, to } of pages.flatMap(({ widths }) => widths).sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from <= last.to + 1) last.to = Math.max(last.to, to);
    else joined.push({ from, to });
  }
  return joined;
}
