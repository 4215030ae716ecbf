import type { Settings } from '../../contexts/config/config';
import type { Client } from '../../contexts/target';
import type { Resizing } from '../../screen/screen';
import type { Widths } from '../../screen/sweep';
import { describeSize } from '../../specs/judging/describe';
import type { ShapeSpecification } from '../../specs/judging/specification';
import { acceptingKnown } from '../../specs/known/known-faults';
import type { KnownFault } from '../../specs/known/known-file';
import { InputError } from '../../support/errors';

/** How each page or screen is audited. */
export interface AuditPlan {
  readonly settings: Settings;
  readonly widths?: Widths;
  /** `isSound` with the exceptions. */
  readonly soundness: ShapeSpecification;
  readonly except: readonly string[];
  /** The exceptions go by whichever test id attribute the page uses. */
  readonly detectsTestIds: boolean;
  readonly listsExcused: boolean;
  readonly known: readonly KnownFault[];
  /** The `only` of the faults that this audit's change of text brings out. */
  readonly only?: string;
}

/** Every client comes through here, before it has opened or judged a page. */
export async function prepareClient(client: Client, plan: AuditPlan): Promise<void> {
  if (plan.widths && !client.resize) throw new InputError('This browser cannot be resized, so leave out --widths');
}

/** For a client that has been prepared for a plan with widths. */
export const resizable = (client: Client): Client & Resizing => client as Client & Resizing;

export function specificationOf({ soundness, except, listsExcused, known }: AuditPlan): ShapeSpecification {
  return acceptingKnown({ ...soundness, inquiry: { audit: { except, listsExcused } } }, known);
}

/** Reads on from "the layout is sound". */
export function describeWhere({ widths, settings }: AuditPlan, viewport = settings.viewport): string {
  if (!widths) return `at ${describeSize(viewport)}`;
  const steps = widths.step > 1 ? ` in steps of ${widths.step}` : '';
  return `at every width from ${widths.from} to ${widths.to}${steps}`;
}
