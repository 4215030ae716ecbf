import { isLoading, type Excused } from '../../scene/faults';
import type { Judgement } from '../../screen/check-layout';
import { sightingsIn, type Sighting } from '../../specs/known/known-faults';
import { pageAt } from '../../specs/known/page-patterns';

/** All that an audit has seen, known faults too. */
export class AuditLog {
  readonly sightings: (Sighting & { readonly width: number })[] = [];
  readonly widths = new Set<number>();
  private readonly pages = new Set<string>();
  private readonly unjudged = new Set<string>();
  private readonly excusedByText = new Map<string, Excused>();

  get excused(): Excused[] {
    return [...this.excusedByText.values()];
  }

  /** Those on which a fault would have been seen. */
  get judgedPages(): string[] {
    return [...this.pages].filter((page) => !this.unjudged.has(page));
  }

  /** Those that could not be opened, stayed blank or never came to rest. */
  get unjudgedPages(): string[] {
    return [...this.unjudged];
  }

  note({ layout, neverRested }: Judgement): void {
    const audit = layout.audit!;
    const width = Math.round(layout.viewport.width);
    for (const each of audit.excused ?? []) this.excusedByText.set(JSON.stringify(each), each);
    if (neverRested || audit.whyBlank || audit.pieces === 0 || audit.faults.some(isLoading))
      return this.noteUnjudged(audit.url);
    this.pages.add(pageAt(audit.url));
    this.widths.add(width);
    for (const sighting of sightingsIn(audit)) this.sightings.push({ ...sighting, width });
  }

  noteUnjudged(url: string | undefined): void {
    this.unjudged.add(pageAt(url));
  }
}
