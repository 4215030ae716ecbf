import type { Drawing, Rule } from '../drawing/drawing';
import { isShown } from '../judging/relations';
import { conformsByName } from '../judging/rules';
import { isBroken, type Finding, type ShapeSpecification } from '../judging/specification';
import { findArtifact } from '../layout/find-artifact';
import type { Layout, Seen } from '../layout/layout';
import { arrangementOf, type Arrangement } from './arrangement';
import { oneForEachCause, type Breach } from './blame';
import { instancesOf } from './instances';
import { judgePair } from './judge-pair';
import { judgeSize } from './judge-size';
import { membersOf, parseListName } from './list-names';
import { isPair, namesIn, type Relation } from './relation';

/** A name that was drawn once may have come to repeat, as a list grows. The first is then the one that was drawn. */
function withGrownLists(layout: Layout, drawn: ReadonlySet<string>): Layout {
  return {
    ...layout,
    candidates(name) {
      const all = layout.candidates(name);
      const shown = all.filter(({ state }) => state !== 'hidden');
      const isList = drawn.has(name) && shown.every((each) => each.state === 'seen' && each.details?.flow?.isInList);
      return isList && shown.length > 1 ? shown.slice(0, 1) : all;
    },
  };
}

/** One judgement of one layout. */
class Trial {
  readonly held: Finding[] = [];
  readonly breaches: Breach[] = [];
  private readonly members = new Map<string, string[]>();
  private readonly seen = new Map<string, Seen>();

  constructor(
    private readonly arrangement: Arrangement,
    private readonly layout: Layout,
    private readonly tolerance: number,
  ) {
    for (const name of arrangement.artifacts) this.lookFor(name);
    for (const relation of arrangement.relations) this.judge(relation);
  }

  private lookFor(name: string): void {
    const members = membersOf(name, this.layout);
    this.members.set(name, members);
    for (const member of members) {
      const found = findArtifact(this.layout, member);
      if (found.state === 'seen') this.seen.set(member, found);
      for (const finding of isShown(member).judge(this.layout, this.tolerance)) {
        this.note({ finding, suspects: [name], names: [member], isItsOwn: true });
      }
    }
  }

  private judge(drawn: Relation): void {
    const suspects = isPair(drawn) && drawn.isSuccession ? [drawn.artifact] : namesIn(drawn);
    for (const relation of instancesOf(drawn, this.layout, (name) => this.members.get(name)!)) {
      for (const finding of this.findingsOf(relation)) {
        this.note({ finding, suspects, names: namesIn(relation), isItsOwn: !isPair(relation) });
      }
    }
  }

  /** An artifact that is not seen has failed already. */
  private findingsOf(relation: Relation): Finding[] {
    const { layout, tolerance } = this;
    const [seen, other] = namesIn(relation).map((name) => this.seen.get(name));
    if (!seen) return [];
    if (!isPair(relation)) {
      const drawn = this.arrangement.viewport;
      const scale = { width: layout.viewport.width / drawn.width, height: layout.viewport.height / drawn.height };
      return [judgeSize(relation, seen, scale, tolerance)];
    }
    const isSameOne = relation.artifact === relation.other;
    return other && !isSameOne ? judgePair(relation, [seen.details?.flow, other.details?.flow], layout, tolerance) : [];
  }

  private note(breach: Breach): void {
    if (isBroken(breach.finding)) this.breaches.push(breach);
    else this.held.push(breach.finding);
  }
}

/** The artifacts must all be seen, and stand to each other as they do in the drawing. */
export function arrangedAs(drawing: Drawing, rules: readonly Rule[] = drawing.rules): ShapeSpecification {
  const arrangement = arrangementOf(drawing, rules);
  const lists = arrangement.artifacts.flatMap((name) => parseListName(name)?.list ?? []);
  const single = new Set(arrangement.artifacts);
  for (const list of lists) single.delete(list);
  const fixed = conformsByName(drawing, arrangement.fixedRules);
  return {
    artifacts: [...new Set([...arrangement.artifacts, ...lists])],
    inquiry: { details: ['flow'] },
    judge(measured, tolerance) {
      const layout = withGrownLists(measured, single);
      const trial = new Trial(arrangement, layout, tolerance);
      // An artifact that is not seen has failed already.
      const asDrawn = fixed.judge(layout, tolerance).filter(({ spare }) => spare !== undefined);
      return [...oneForEachCause(trial.breaches, arrangement.containers), ...asDrawn, ...trial.held];
    },
  };
}
