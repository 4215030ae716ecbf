// Requirements that need no drawing.
import { InputError, missingCapability } from '../../support/errors';
import { nearest, quotedList } from '../../support/text';
import type { Fault } from '../../scene/faults';
import { onDetail } from './content';
import { type Finding, type ShapeSpecification, UNMARKED } from './specification';

const SOUND = '“the layout is sound”';

export const textFits = (artifact: string): ShapeSpecification =>
  onDetail(artifact, 'its text fits', { detail: 'misfits', capability: 'browser' }, (misfits) => [...misfits]);

export const describeClosedCanvases = (canvases: readonly string[]): string =>
  `The audit cannot see into ${canvases.join(' and ')}. For a game, give --engine auto, or engine: 'auto' in the config, or a probe that reports nodes.`;

function findingOf({ kind, identity, element, problem, amount, id, at, against }: Fault): Finding {
  return {
    ...UNMARKED,
    artifact: element,
    requirement: SOUND,
    problems: [problem],
    spare: -amount,
    fault: { kind, identity, id },
    measured: [{ label: kind, shape: at }],
    boxes: against ? [{ label: '', shape: against }] : [],
  };
}

function onException(name: string, isUnmatched: boolean, names: readonly string[]): Finding {
  const hint = isUnmatched && names.length > 0 ? `. Nearest names: ${quotedList(nearest(name, names))}` : '';
  const problems = isUnmatched ? [`nothing on the page has that name, so it excepts nothing${hint}`] : [];
  return { ...UNMARKED, artifact: name, requirement: '“except for”', problems, isNeededAtOneWidth: true };
}

/** No text, control or picture is in trouble, leaving aside all that lies in the artifacts of `except`. */
export function isSound(except: readonly string[] = []): ShapeSpecification {
  if (!Array.isArray(except) || except.some((name) => typeof name !== 'string' || !name.trim())) {
    throw new InputError('The exceptions must be a list of names, and none may be empty.');
  }
  return {
    artifacts: [],
    inquiry: { audit: { except } },
    judge(layout) {
      const { audit } = layout;
      if (!audit)
        throw missingCapability('browser', 'An audit needs a web page, or a probe that reports nodes. This screen');
      const { closedCanvases = [] } = audit;
      // Each canvas counts as one picture.
      if (closedCanvases.length > 0 && audit.pieces <= closedCanvases.length && audit.faults.length === 0)
        throw new InputError(`${describeClosedCanvases(closedCanvases)} The page has nothing else to judge.`);
      const blank = audit.whyBlank ?? (audit.pieces === 0 && 'it shows no text, control or picture');
      const problems = blank ? [`${blank}, so there is nothing to judge`] : [];
      return [
        { ...UNMARKED, artifact: 'the page', requirement: SOUND, problems },
        ...except.map((name) => onException(name, audit.unmatched.includes(name), layout.names)),
        ...audit.faults.map(findingOf),
      ];
    },
  };
}
