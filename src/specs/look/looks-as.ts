import {
  areaOf,
  heightOf,
  intersection,
  overhangOf,
  rectangleFrom,
  shareInside,
  thicknessOf,
  type Edges,
} from '../../geometry/edges';
import { fromRectangle } from '../../geometry/parallelogram';
import type { Contents } from '../../scene/details';
import type { Layout, Seen } from '../../scene/layout';
import { InputError } from '../../support/errors';
import { wordsOf } from '../../support/names';
import { nearest, quoted, quotedList, someOf } from '../../support/text';
import { arrangedLayout } from '../arrangement/arranged-layout';
import { isList } from '../arrangement/list-names';
import type { Drawing, Rule } from '../drawing/drawing';
import { isShown } from '../judging/relations';
import { refuseNameless } from '../judging/rules';
import { isBroken, UNMARKED, type Finding, type ShapeSpecification } from '../judging/specification';
import { namesMatching } from '../names/patterns';
import type { Change } from './pair';
import { changesIn } from './compare';
import { photoIn } from './drawn-picture';
import { isAt, shifted, snapped, widened, type Patch } from './patch';
import { Photo } from './photo';
import { intrudersOf, otherPlacesOf, placesOf, regionsOn, type Region } from './regions';

/** In pixels around an artifact, in its failure drawing. */
const SURROUNDINGS = 12;

/** A screen that does not say where its text is may still say that an artifact has some. */
function contentsOf({ details }: Seen, shown: Edges): Contents {
  const hasText = !!details?.texts?.[0]?.trim();
  return (
    details?.contents ?? {
      lines: [],
      fields: hasText ? [shown] : [],
      pictures: [],
      patterns: [],
      bars: [],
      hasOwnPaint: true,
    }
  );
}

const cutOut = (photo: Photo, part: Edges, others: readonly Edges[]): Patch => {
  const patch = photo.cut(part);
  return patch.without(others.map((other) => widened(patch.own(other), 1)));
};

const shareShown = (box: Edges, photo: Photo): number => areaOf(intersection(box, photo.edges)) / areaOf(box);

/** One comparison of a screen with a drawing. */
class Comparison {
  /** The artifacts that one of the two pictures does not show. */
  readonly unpictured: string[] = [];

  constructor(
    private readonly drawing: Drawing,
    private readonly now: Photo,
    private readonly regions: readonly Region[],
    private readonly isExcepted: (region: Region) => boolean,
  ) {}

  findingFor(region: Region): Finding[] {
    const { now } = this;
    const then = photoIn(this.drawing);
    const { place, seen } = region;
    const [drawn, shown] = [snapped(region.drawn), snapped(region.shown!)];
    const [was, is] = [intersection(drawn, then.edges), intersection(shown, now.edges)];
    const isThin = Math.min(thicknessOf(drawn), thicknessOf(shown)) < 1;
    if (isThin) return [];
    if (Math.min(thicknessOf(was), thicknessOf(is)) < 1 || shareShown(shown, now) < shareShown(drawn, then) / 2) {
      this.unpictured.push(place.name);
      return [];
    }

    const intruders = intrudersOf(region, this.regions, this.isExcepted);
    const contents = contentsOf(seen!, shown);
    const notes = then.notes?.areas.some((area) => shareInside(was, area) > 0.8) ? then.notes : undefined;
    // What a bar hides in either picture cannot be compared.
    const bars = isAt(was, is)
      ? []
      : contents.bars.filter((bar) => notes?.bars.some((old) => shareInside(bar, old) > 0.8));
    const hidden = bars.flatMap((bar) => [was, is].map(({ left, top }) => shifted(widened(bar, 2), -left, -top)));
    const before = cutOut(
      then,
      was,
      intruders.map((other) => other.drawn),
    ).without(hidden);
    const after = cutOut(
      now,
      is,
      intruders.flatMap((other) => other.shown ?? []),
    ).without(hidden);
    const flow = seen!.details?.flow;
    const found = changesIn({
      before,
      after,
      photos: { before: then, after: now },
      contents,
      notes,
      isRagged: !!flow?.isInline && (flow.isWrapped || heightOf(drawn) > heightOf(shown) * 1.5),
      isFixed: !!flow?.isFixed,
    });
    const changes = found.length > 0 && this.isElsewhereInItsBoxes(region, after) ? [] : found;

    const finding = {
      ...UNMARKED,
      artifact: place.name,
      requirement: `“looks as in ${this.drawing.file}:${place.line}”`,
      problems: changes.map(({ problem }) => problem),
      measured: [{ label: place.name, shape: fromRectangle(rectangleFrom(shown)) }],
    };
    const view = (photo: Photo, box: Edges, pick: (change: Change) => Edges | undefined) => {
      const area = intersection(widened(box, SURROUNDINGS), photo.edges);
      const marked = changes.flatMap((change) => pick(change) ?? []).map((part) => shifted(part, box.left, box.top));
      return { area, box, marked, pngOf: (part: Edges) => photo.pngOf(part) };
    };
    const looks = {
      before: view(then, was, (change) => change.before),
      after: view(now, is, (change) => change.after),
    };
    return [changes.length > 0 ? { ...finding, looks } : finding];
  }

  /** Boxes leave an artifact room, and an update may have taken a new picture without moving them. */
  private isElsewhereInItsBoxes(region: Region, after: Patch): boolean {
    const then = photoIn(this.drawing);
    const around = then.cut(intersection(snapped(widened(region.drawn, 20)), then.edges));
    return otherPlacesOf(region)
      .filter((box) => overhangOf(box, around.place) <= 0)
      .some((box) => around.shows(after, around.own(box)));
  }
}

/** The rules of one artifact, by its name. */
export function rulesOfArtifact(drawing: Drawing, artifact: string): Rule[] {
  const paths = drawing.rules.map(({ path }) => path);
  const matching = new Set(namesMatching(artifact, paths));
  if (matching.size > 0) return drawing.rules.filter(({ path }) => matching.has(path));
  const hint = `Nearest names: ${quotedList(nearest(artifact, [...new Set(paths.map(wordsOf))]))}`;
  throw new InputError(`${drawing.file} has no artifact ${quoted(artifact)}. ${hint}`);
}

/** The artifacts of those rules must be seen, and look as they do in the drawing's picture. */
export function looksAs(
  drawing: Drawing,
  rules: readonly Rule[] = drawing.rules,
  hasExceptions = false,
): ShapeSpecification {
  refuseNameless(drawing, rules);
  photoIn(drawing);
  const places = placesOf(drawing).filter(({ name }) => name);
  const wanted = new Set(rules.map(({ path }) => wordsOf(path)));
  const compared = places.filter((place) => wanted.has(place.name) && !isList(place)).map(({ name }) => name);
  if (compared.length === 0) {
    throw new InputError(
      `${drawing.file} gives no look to compare. That takes the inner or outer box of one artifact, and not of a whole list`,
    );
  }
  const artifacts = places.map(({ name }) => name);
  const isExcepted = ({ place }: Region): boolean => hasExceptions && !wanted.has(place.name);

  function judge(measured: Layout, tolerance: number): Finding[] {
    const { layout } = arrangedLayout(measured, artifacts);
    return compared.flatMap((name) => isShown(name).judge(layout, tolerance)).filter(isBroken);
  }
  return {
    artifacts,
    inquiry: { details: ['flow', 'contents'] },
    judge,
    judgeLooks(layout, { png, area }) {
      const regions = regionsOn(layout, places);
      const comparison = new Comparison(drawing, new Photo(png, area), regions, isExcepted);
      const findings = regions
        .filter(({ place, seen }) => seen && wanted.has(place.name))
        .flatMap((region) => comparison.findingFor(region));
      const { unpictured } = comparison;
      if (unpictured.length === 0 || findings.some(isBroken)) return findings;
      throw new InputError(
        `The look of ${someOf(unpictured)} cannot be compared: the picture in ${drawing.file}, or that of the screen, does not reach so far. Leave it out with "except for"`,
      );
    },
  };
}
