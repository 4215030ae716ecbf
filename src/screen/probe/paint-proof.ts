import type { Size } from '../../geometry/vector';
import type { Candidate } from '../../scene/layout';
import { describeSize } from '../../specs/judging/describe';
import { NameIndex } from '../../support/names';

/** What a probe says that its screen shows. */
export interface Claim {
  readonly size: Size;
  readonly names: readonly string[];
  /** Those of the names that the step asks about, in any spelling. */
  readonly asked: readonly string[];
  /** How many inputs the screen has been sent. */
  readonly inputs: number;
}

export const FLAT = 'shows one flat colour';

/** Remembers the scene in which a probe's screen was last seen to paint, so that it takes one screenshot for each. */
export class PaintProof {
  private proven?: Claim;

  /** `whyBlank` takes the screenshot. Its answer is a phrase that follows the screen's name in a message. */
  async check(claim: Claim, whyBlank: () => Promise<string | undefined>): Promise<string | undefined> {
    if (this.covers(claim)) return undefined;
    const reason = await whyBlank();
    this.proven = reason ? undefined : claim;
    return reason;
  }

  /** Objects that come and go by themselves, such as bullets, make no new scene. */
  private covers({ size, names, asked, inputs }: Claim): boolean {
    const { proven } = this;
    if (!proven || describeSize(proven.size) !== describeSize(size)) return false;
    const known = new Set(proven.names);
    if (proven.inputs !== inputs) return new Set(names).size === known.size && names.every((name) => known.has(name));
    const index = new NameIndex([...known].map((name) => [name, name] as const));
    return asked.every((name) => index.get(name).length > 0);
  }
}

/** A shape on a blank screen is not seen. It is not gone either, so `is not shown` fails too. */
export function asUndrawn(candidate: Candidate, whyBlank: string): Candidate {
  if (candidate.state !== 'seen') return candidate;
  const reason = `is not drawn: the probe reports it, but ${whyBlank}`;
  return { state: 'hidden', description: candidate.description, reason, visibleContent: reason };
}
