import type { Client } from '../../contexts/target';
import type { Audit } from '../../scene/faults';
import { judgeAtRest, type Judgement } from '../../screen/check-layout';
import { photograph } from '../../screen/screenshots';
import { breakagesIn, sweepWidths, type Breakage } from '../../screen/sweep';
import { isBroken, type Finding, type ShapeSpecification } from '../../specs/judging/specification';
import { sightingsIn } from '../../specs/known/known-faults';
import { signatureOf } from '../../specs/known/known-file';
import { addTo } from '../../support/add-to';
import type { AuditLog } from './audit-log';
import { breakagesAtOneWidth } from './audit-screen';
import { croppedToFault } from './crop';
import type { MergedFaults, Place } from './merge-faults';
import { resizable, specificationOf, type AuditPlan } from './plan';

/** By the identity of each fault. */
function signaturesIn(audit: Audit, signatures = new Map<string, string[]>()): Map<string, string[]> {
  for (const sighting of sightingsIn(audit))
    for (const { identity } of sighting.faults) addTo(signatures, identity, signatureOf(sighting));
  return signatures;
}

/** An exception need not match on every page, as it need not at every width. */
const isOnException = ({ isNeededAtOneWidth }: Finding): boolean => !!isNeededAtOneWidth;

/** Audits the page that a client has open, as one of many. */
export class PageAudit {
  /** The exceptions that name something on it. */
  readonly matched = new Set<string>();
  private readonly specification: ShapeSpecification;
  private readonly signatures = new Map<string, string[]>();
  private breakages: readonly Breakage[] = [];
  private last?: Judgement;

  constructor(
    private readonly client: Client,
    private readonly plan: AuditPlan,
    private readonly faults: MergedFaults,
  ) {
    this.specification = specificationOf(plan);
  }

  get isBlank(): boolean {
    return this.last?.layout.audit?.pieces === 0;
  }

  /** Waits for it to come to rest, and for its faults to pass, as a single audit does. */
  async settle(): Promise<void> {
    const { client, plan, specification, faults } = this;
    if (plan.detectsTestIds) await client.detectTestIdAttribute?.();
    const impatient: ShapeSpecification = {
      ...specification,
      judge(layout, tolerance) {
        const findings = specification.judge(layout, tolerance).filter((finding) => !isOnException(finding));
        const signatures = signaturesIn(layout.audit!);
        // A fault that has outlasted the time-out on another page would outlast it on each.
        return findings.filter(
          ({ fault }) => !fault || !signatures.get(fault.identity)?.every((one) => faults.has(one)),
        );
      },
    };
    const { layout, findings, neverRested } = await judgeAtRest(client, impatient, plan.settings);
    const restless = neverRested ? findings.slice(-1) : [];
    this.last = {
      layout,
      neverRested,
      findings: [...specification.judge(layout, plan.settings.tolerance), ...restless],
    };
  }

  async judge(log: AuditLog): Promise<void> {
    const { widths } = this.plan;
    const note = (judgement: Judgement): Judgement => {
      log.note(judgement);
      signaturesIn(judgement.layout.audit!, this.signatures);
      for (const finding of judgement.findings.filter(isOnException))
        if (!isBroken(finding)) this.matched.add(finding.artifact);
      return { ...judgement, findings: judgement.findings.filter((finding) => !isOnException(finding)) };
    };
    this.breakages = widths
      ? breakagesIn(await sweepWidths(widths, async (width) => note(await this.judgementAt(width)).findings))
      : breakagesAtOneWidth(note(this.last!));
  }

  /** Adds its faults to those of the site, and photographs each that is new. Returns how many it has. */
  async report(place: Place): Promise<number> {
    for (const breakage of this.breakages) {
      const { fault, requirement, problems } = breakage.worst;
      const signatures = (fault && this.signatures.get(fault.identity)) ?? [[requirement, ...problems].join('\n')];
      const merged = this.faults.add(place, breakage, signatures);
      // A missing picture must not hide the fault that it was meant to show.
      if (merged.pages.length === 1) merged.picture = await this.pictureOf(breakage).catch(() => undefined);
    }
    return this.breakages.length;
  }

  private async judgementAt(width: number): Promise<Judgement> {
    const { client, specification, plan, last } = this;
    // A page that does not come to rest would take the whole time-out again at every width.
    if (last && (last.neverRested || last.layout.viewport.width === width)) return last;
    await resizable(client).resize({ ...plan.settings.viewport, width });
    return (this.last = await judgeAtRest(client, specification, plan.settings, false));
  }

  private async pictureOf({ worst, worstAt }: Breakage): Promise<Uint8Array | undefined> {
    const { layout, findings } = await this.judgementAt(worstAt);
    // The page may have made its elements anew since.
    const fresh = worst.fault && findings.find(({ fault }) => fault?.identity === worst.fault!.identity);
    const [shot] = await photograph(this.client, this.specification, { layout, findings: [fresh ?? worst] });
    return shot && croppedToFault(shot);
  }
}
