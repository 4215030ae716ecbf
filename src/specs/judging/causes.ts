// Groups broken findings, so that one cause takes one line.
import { groupedBy } from '../../support/add-to';
import { quoted, someOf } from '../../support/text';
import { rectangleAround } from '../../geometry/parallelogram';
import { type Vector } from '../../geometry/vector';
import { describeFinding, type Cause } from './describe';
import { describeShift } from './describe-move';
import { jointMovesOf, marginsOf, type Displaced, type JointMove } from './joint-moves';
import { isBroken, type Finding } from './specification';

/** Fewer artifacts with the same problem keep their own lines, which cite their rules. */
const MANY = 3;
/** Any further moves come after what is missing or hidden, so that they cannot crowd it out of the first lines. */
const LEADING_MOVES = 3;

const subjectOf = ({ artifact, trial }: Finding): string => JSON.stringify([artifact, trial?.within]);
const artifactsIn = (findings: readonly Finding[]): string[] => [...new Set(findings.map(({ artifact }) => artifact))];

function displacedIn(findings: readonly Finding[]): Displaced[] {
  const outlines = findings.filter(({ trial }) => trial?.rule.kind.followsOutline);
  return groupedBy(outlines, subjectOf)
    .filter((ofOne) => ofOne.some(isBroken))
    .map((ofOne) => ({
      broken: ofOne.filter(isBroken),
      margins: ofOne.flatMap(({ trial }) => marginsOf(trial!)),
      tolerance: ofOne[0]!.trial!.tolerance,
    }));
}

/** From the top, or from the left for a sideways move. Of those that start together, the one that holds the others. */
function inPageOrder(artifacts: readonly Displaced[], move: Vector): Displaced[] {
  const [along, across] = move.y === 0 ? (['x', 'y'] as const) : (['y', 'x'] as const);
  return artifacts
    .map((artifact) => ({ artifact, ...rectangleAround(artifact.broken[0]!.trial!.seen.shape) }))
    .sort((a, b) => a[along] - b[along] || a[across] - b[across] || b.width * b.height - a.width * a.height)
    .map(({ artifact }) => artifact);
}

function describeResized(broken: readonly Finding[]): string {
  const tooSmall = broken.filter(({ trial }) => trial!.rule.kind.isCoveredByArtifact);
  let change = 'changed size';
  if (tooSmall.length === 0) change = 'grew';
  if (tooSmall.length === broken.length) change = 'shrank';
  return `${someOf(artifactsIn(broken))} ${change} to match`;
}

function causeFrom({ move, isExact, moved, resized }: JointMove): Cause {
  const ofMoved = inPageOrder(moved, move).flatMap(({ broken }) => broken);
  const ofResized = resized.flatMap(({ broken }) => broken);
  const { artifact, trial } = ofMoved[0]!;
  const distance = `${isExact ? '' : 'about '}${describeShift(move)}`;
  const within = trial!.within ? ` within ${quoted(trial!.within)}` : '';
  const others = resized.length > 0 ? `; ${describeResized(ofResized)}` : '';
  const text = `${moved.length} artifacts, from ${quoted(artifact)} on, moved ${distance}${within}${others}`;
  return { text, findings: [...ofMoved, ...ofResized], move };
}

function movesIn(findings: readonly Finding[]): Cause[] {
  return groupedBy(displacedIn(findings), ({ broken }) => broken[0]!.trial!.within)
    .flatMap(jointMovesOf)
    .map(causeFrom)
    .sort((a, b) => b.findings.length - a.findings.length);
}

/** Without the hint, which differs from name to name. */
const reasonOf = ({ problems }: Finding): string => problems.join('; ').replace(/\. Nearest names: .*/s, '');

function sharedReasonsIn(broken: readonly Finding[]): Cause[] {
  const unmeasured = broken.filter(({ overshoots }) => overshoots.length === 0);
  return groupedBy(unmeasured, reasonOf).flatMap((findings) => {
    const names = artifactsIn(findings);
    if (names.length < MANY) return [];
    const reason = reasonOf(findings[0]!).replace(/^it /, 'each ');
    return { text: `${names.length} artifacts (${someOf(names)}): ${reason}`, findings };
  });
}

/** An artifact's drawn rules share a line. Anything else has its own. */
function linesFor(broken: readonly Finding[]): Cause[] {
  return groupedBy(broken, (finding) => (finding.trial ? subjectOf(finding) : finding)).map((findings) => {
    const requirement = [...new Set(findings.map((each) => each.requirement))].join(' and ');
    const problems = [...new Set(findings.flatMap((each) => each.problems))];
    return { text: describeFinding({ ...findings[0]!, requirement, problems }), findings };
  });
}

/** Takes the findings that hold too, since they tell how an artifact cannot have moved. */
export function causesOf(findings: readonly Finding[]): Cause[] {
  const moves = movesIn(findings);
  const shared = sharedReasonsIn(findings.filter(isBroken));
  const explained = new Set([...moves, ...shared].flatMap((cause) => cause.findings));
  const single = linesFor(findings.filter((finding) => isBroken(finding) && !explained.has(finding)));
  const isAbsence = (cause: Cause): boolean => cause.findings[0]!.measured.length === 0;
  return [
    ...moves.slice(0, LEADING_MOVES),
    ...shared,
    ...single.filter(isAbsence),
    ...moves.slice(LEADING_MOVES),
    ...single.filter((cause) => !isAbsence(cause)),
  ];
}
