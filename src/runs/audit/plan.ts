import type { Settings } from '../../contexts/config/config';
import type { Client } from '../../contexts/target';
import type { Resizing } from '../../screen/screen';
import type { Widths } from '../../screen/sweep';
import { describeTextChanges, eachChangeIn, type TextChanges } from '../../screen/text-changes';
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
  readonly textChanges: TextChanges;
}

/** Every client comes through here, before it has opened or judged a page. */
export async function prepareClient(client: Client, plan: AuditPlan): Promise<void> {
  if (plan.widths && !client.resize) throw new InputError('This browser cannot be resized, so leave out --widths');
  if (eachChangeIn(plan.textChanges).length === 0) return;
  if (!client.changeText) throw new InputError('Only the text of a web page can be made longer, larger or spaced out');
  await client.changeText(plan.textChanges);
}

/** For a client that has been prepared for a plan with widths. */
export const resizable = (client: Client): Client & Resizing => client as Client & Resizing;

export function specificationOf({ soundness, except, listsExcused, known }: AuditPlan): ShapeSpecification {
  return acceptingKnown({ ...soundness, inquiry: { audit: { except, listsExcused } } }, known);
}

/** The words that follow "the layout is sound". */
export function describeWhere({ widths, settings, textChanges }: AuditPlan, viewport = settings.viewport): string {
  const text = eachChangeIn(textChanges).length > 0 ? ` ${describeTextChanges(textChanges)}` : '';
  if (!widths) return `at ${describeSize(viewport)}${text}`;
  const steps = widths.step > 1 ? ` in steps of ${widths.step}` : '';
  return `at every width from ${widths.from} to ${widths.to}${steps}${text}`;
}

/** Whether this audit changes text in the way that brings out a fault with this `only`. */
export function hasTextOf(only: string | undefined, { textChanges }: AuditPlan): boolean {
  const singles = eachChangeIn(textChanges);
  return only ? [textChanges, ...singles].map(describeTextChanges).includes(only) : singles.length === 0;
}
