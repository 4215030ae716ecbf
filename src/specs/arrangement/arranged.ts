import type { Drawing, Rule } from '../drawing/drawing';
import { isShown } from '../judging/relations';
import { checkDrawing } from '../judging/arguments';
import { meetsRulesByName } from '../judging/rules';
import { isBroken, type Finding, type ShapeSpecification } from '../judging/specification';
import { findArtifact } from '../../scene/find-artifact';
import type { Seen } from '../../scene/layout';
import { arrangedLayout, type ArrangedLayout } from './arranged-layout';
import { arrangementOf, type Arrangement } from './arrangement';
import { oneForEachCause, type Breach } from './blame';
import { asIfNotFixed, isFixedElsewhere } from './fixed';
import { instancesOf } from './instances';
import { judgePair, type Pair } from './judge-pair';
import { judgeSize } from './judge-size';
import { lostItemOf } from './lost-items';
import { isPair, namesIn, type Relation } from './relation';

/** One judgement of one layout. */
class ArrangementCheck {
  readonly held: Finding[] = [];
  readonly breaches: Breach[] = [];
  private readonly seen = new Map<string, Seen>();
  private readonly fixedElsewhere = new Set<string>();

  constructor(
    private readonly arrangement: Arrangement,
    private readonly screen: ArrangedLayout,
    private readonly tolerance: number,
  ) {
    for (const name of arrangement.artifacts) this.lookFor(name);
    for (const relation of arrangement.relations) this.judge(relation);
  }

  private lookFor(name: string): void {
    const { layout, members } = this.screen;
    const { places, viewport } = this.arrangement;
    for (const member of members.get(name)!) {
      const found = findArtifact(layout, member);
      if (found.state === 'seen') {
        const place = member === name ? places.get(name) : undefined;
        this.seen.set(member, found);
        if (place && isFixedElsewhere(found, place, viewport, layout.viewport)) this.fixedElsewhere.add(member);
      }
      for (const finding of isShown(member).judge(layout, this.tolerance)) {
        this.note({ finding, suspects: [name], names: [member], isItsOwn: true });
      }
    }
    const items = members.get(name)!.flatMap((member) => this.seen.get(member) ?? []);
    const lost = places.has(name) && lostItemOf(places.get(name)!, items, layout);
    if (lost) this.note({ finding: lost, suspects: [name], names: [name], isItsOwn: true });
  }

  private judge(drawn: Relation): void {
    const suspects = isPair(drawn) && drawn.isSuccession ? [drawn.artifact] : namesIn(drawn);
    for (const relation of instancesOf(drawn, this.screen)) {
      for (const finding of this.findingsOf(relation)) {
        this.note({ finding, suspects, names: namesIn(relation), isItsOwn: !isPair(relation) });
      }
    }
  }

  /** An artifact that is not seen has failed already. */
  private findingsOf(relation: Relation): Finding[] {
    const { tolerance } = this;
    const { layout } = this.screen;
    const [seen, other] = namesIn(relation).map((name) => this.seen.get(name));
    if (!seen) return [];
    if (!isPair(relation)) {
      const drawn = this.arrangement.viewport;
      const scale = { width: layout.viewport.width / drawn.width, height: layout.viewport.height / drawn.height };
      return [judgeSize(relation, seen, scale, tolerance)];
    }
    if (!other || relation.artifact === relation.other) return [];
    const hasNoExcuse = namesIn(relation).some((name) => this.fixedElsewhere.has(name));
    const pair: Pair = hasNoExcuse ? [asIfNotFixed(seen), asIfNotFixed(other)] : [seen, other];
    return judgePair(relation, pair, layout.viewport, tolerance);
  }

  private note(breach: Breach): void {
    if (isBroken(breach.finding)) this.breaches.push(breach);
    else this.held.push(breach.finding);
  }
}

/** The artifacts must all be seen, and stand to each other as they do in the drawing. */
export function arrangedAs(drawing: Drawing, rules: readonly Rule[] = drawing?.rules): ShapeSpecification {
  checkDrawing('arrangedAs', drawing, rules);
  const arrangement = arrangementOf(drawing, rules);
  const fixed = meetsRulesByName(drawing, arrangement.fixedRules);
  return {
    artifacts: arrangement.artifacts,
    inquiry: { details: ['flow'] },
    arrangedAs: drawing,
    judge(measured, tolerance) {
      const screen = arrangedLayout(measured, arrangement.artifacts);
      const check = new ArrangementCheck(arrangement, screen, tolerance);
      // An artifact that is not seen has failed already.
      const asDrawn = fixed.judge(screen.layout, tolerance).filter(({ spare }) => spare !== undefined);
      return [...oneForEachCause(check.breaches, arrangement.containers), ...asDrawn, ...check.held];
    },
  };
}
