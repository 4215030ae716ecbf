import { InputError } from '../../support/errors';
import { counted, pixels } from '../../support/text';
import type { Size } from '../../geometry/vector';
import { checkIsKnown, findArtifact } from '../../scene/find-artifact';
import { type Layout } from '../../scene/layout';
import { ordinal } from '../../scene/list-names';
import { candidatesOf, shownItemsOf } from '../../scene/lists';
import { checkChoice, checkSize, checkType } from './arguments';
import { unlessRoleIsShown } from './bare-roles';
import { describeSize } from './describe';
import { alone, lengthMargin, reversed, whatShowsOf } from './relations';
import { overLists, type ShapeSpecification, UNMARKED } from './specification';

/** The part that is clipped away counts too. */
export function isAtMost(artifact: string, size: Size): ShapeSpecification {
  checkSize(size);
  return alone(artifact, `is at most ${describeSize(size)}`, ({ shape }) => [
    reversed(lengthMargin(shape, 'width', size.width)),
    reversed(lengthMargin(shape, 'height', size.height)),
  ]);
}

export function hasLength(
  artifact: string,
  dimension: 'width' | 'height',
  least: number,
  most = least,
): ShapeSpecification {
  checkChoice('The dimension', dimension, ['width', 'height']);
  for (const length of [least, most]) checkType('The length', length, 'number');
  if (most < least) throw new InputError(`No ${dimension} is both at least ${least} and at most ${most}`);
  const words = `is ${least === most ? '' : `${least} to `}${pixels(most)} ${dimension === 'width' ? 'wide' : 'high'}`;
  return alone(artifact, words, ({ shape, visible }) => [
    lengthMargin(visible, dimension, least),
    reversed(lengthMargin(shape, dimension, most)),
  ]);
}

function whyOneIsHidden(layout: Layout, name: string): string[] {
  const hidden = candidatesOf(layout, name).find((each) => each.state === 'hidden' && !each.onceScrolled);
  return hidden?.state === 'hidden' ? [`another ${hidden.reason}`] : [];
}

export function isShownTimes(artifact: string, times: number): ShapeSpecification {
  checkType('The count', times, 'number');
  const requirement = `“is shown ${counted(times, 'time')}”`;
  // "title in every card" is counted in each card, and "every card" is counted as "card" is.
  const name = artifact.replace(/^every (?!.* in every )/i, '');
  const specification = overLists({
    artifacts: [name],
    inquiry: { counts: true },
    mayPulse: true,
    judge(layout) {
      const shown = shownItemsOf(layout, name);
      const unmeasured = candidatesOf(layout, name).filter(({ state }) => state === 'unmeasurable');
      checkIsKnown(name, unmeasured);
      const count = shown.length + unmeasured.length;
      const measured = shown.map(({ shape }, index) => ({ label: ordinal(index + 1), shape }));
      const problems = count === times ? [] : [`it is shown ${counted(count, 'time')}`];
      const found = count === 0 && problems.length > 0 ? findArtifact(layout, name) : undefined;
      if (found && found.state !== 'seen') problems.push(found.problem);
      if (count === 0 && times === 0) problems.push(...whatShowsOf(candidatesOf(layout, name)));
      if (count > 0 && count < times) problems.push(...whyOneIsHidden(layout, name));
      return [{ artifact: name, requirement, ...UNMARKED, measured, problems }];
    },
  });
  return times === 0 ? unlessRoleIsShown(name, specification) : specification;
}
