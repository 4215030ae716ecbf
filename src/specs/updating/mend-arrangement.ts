// Decides which artifacts must be drawn anew for a drawing's arrangement to hold on a screen.
import { wordsOf } from '../../support/names';
import { arrangedAs } from '../arrangement/arranged';
import { arrangedLayout } from '../arrangement/arranged-layout';
import { arrangementOf } from '../arrangement/arrangement';
import { isPair, type PairRelation } from '../arrangement/relation';
import type { Drawing, Rule } from '../drawing/drawing';
import { fromSize, isSameShape, type Parallelogram } from '../../geometry/parallelogram';
import { describeFinding } from '../judging/describe';
import { conformsByName } from '../judging/rules';
import { isBroken, type Finding } from '../judging/specification';
import type { Layout } from '../../scene/layout';
import { BoxMover } from './box-mover';
import { boxSuiting, CannotMend, findingsByRule, jointMovesIn, refuseUnmendable, rewriteFrom } from './mend-rules';
import type { Rewrite } from './observation';

type Boxes = ReadonlyMap<Rule, Parallelogram>;

/** As a share of the viewport: well under a pixel. */
const UNMOVED = 1e-4;

const artifactOf = ({ path }: Rule): string => wordsOf(path);
const keyOf = ({ kind, artifact, other }: PairRelation): string => JSON.stringify([kind, artifact, other]);

const orderIn = (drawing: Drawing): PairRelation[] =>
  arrangementOf(drawing)
    .relations.filter(isPair)
    .filter(({ kind }) => kind !== 'aligned');

class ArrangementMender {
  constructor(
    private readonly drawing: Drawing,
    private readonly judge: (drawing: Drawing) => Finding[],
    /** What each drawn name stands for on screen. */
    private readonly members: ReadonlyMap<string, readonly string[]>,
  ) {}

  /** As few of `all` as will do, or nothing if even all of them will not. */
  fewestOf(all: Boxes): Boxes | undefined {
    const redrawn = this.drawing.withBoxes(all);
    if (this.judge(redrawn).length > 0) return undefined;
    const wanted = orderIn(redrawn);
    const movable = new Set([...all.keys()].map(artifactOf));
    const chosen = new Set<string>();
    while (true) {
      const boxes = new Map([...all].filter(([rule]) => chosen.has(artifactOf(rule))));
      const candidate = this.drawing.withBoxes(boxes);
      const broken = this.judge(candidate);
      const involved = [...this.namesIn(broken), ...this.namesInLost(wanted, candidate, chosen)];
      const more = involved.filter((name) => movable.has(name) && !chosen.has(name));
      if (more.length === 0) return broken.length === 0 ? boxes : all;
      for (const name of more) chosen.add(name);
    }
  }

  private namesIn(broken: readonly Finding[]): string[] {
    const labels = broken.flatMap(({ measured, boxes }) => [...measured, ...boxes].map(({ label }) => label));
    const onScreen = new Set([...broken.map(({ artifact }) => artifact), ...labels]);
    return [...this.members].filter(([, items]) => items.some((item) => onScreen.has(item))).map(([name]) => name);
  }

  /** A box that lands on the old place of a neighbour would lose its relation to it, and so check less than before. */
  private namesInLost(wanted: readonly PairRelation[], candidate: Drawing, chosen: ReadonlySet<string>): string[] {
    const kept = new Set(orderIn(candidate).map(keyOf));
    const before = new Set(orderIn(this.drawing).map(keyOf));
    const isNeeded = (relation: PairRelation): boolean =>
      before.has(keyOf(relation)) || chosen.has(relation.artifact) || chosen.has(relation.other);
    return wanted
      .filter((relation) => isNeeded(relation) && !kept.has(keyOf(relation)))
      .flatMap(({ artifact, other }) => [artifact, other]);
  }
}

const withoutUnmoved = (boxes: Boxes): Boxes =>
  new Map([...boxes].filter(([rule, box]) => !isSameShape(rule.box, box, UNMOVED)));

/** Moves the boxes of the artifacts whose relations are broken, and of the neighbours that those would run into. */
export function mendArrangement(whole: Drawing, measured: Layout, tolerance: number, rules = whole.rules): Rewrite {
  const drawing = whole.withRules(rules);
  const { layout, members } = arrangedLayout(measured, arrangementOf(drawing).artifacts);
  const findings = conformsByName(drawing).judge(layout, tolerance);
  refuseUnmendable(findings);
  const byRule = findingsByRule(findings.filter(({ trial }) => trial?.rule.kind.followsOutline));
  const mover = new BoxMover(drawing, fromSize(layout.viewport));
  const jointMoves = jointMovesIn(findings);
  const judge = (each: Drawing): Finding[] => arrangedAs(each).judge(measured, tolerance).filter(isBroken);
  const mender = new ArrangementMender(drawing, judge, members);

  const shifted = new Map([...byRule].map(([rule, all]) => [rule, boxSuiting(all, mover, jointMoves.get(all[0]!))]));
  let boxes = mender.fewestOf(withoutUnmoved(shifted));
  // Boxes that were drawn loosely may show a relation that their artifacts do not have, wherever they are moved.
  const tight = new Map(shifted);
  for (const [rule, all] of byRule) if (all.length === 1) tight.set(rule, mover.recordedBox(all[0]!.trial!));
  boxes ??= mender.fewestOf(withoutUnmoved(tight));
  if (boxes) return rewriteFrom(whole, boxes, byRule);
  throw new CannotMend(`even with every box on its artifact, ${describeFinding(judge(drawing.withBoxes(tight))[0]!)}`);
}
