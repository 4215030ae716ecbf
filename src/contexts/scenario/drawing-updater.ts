// Under `run --update`: tells the run what each step saw of a drawing, and what it would change. It writes none.
import { resolve } from 'node:path';
import { inverse } from '../../geometry/matrix';
import { cornersOf, fromRectangle, fromSize, mapShape, stretchOver } from '../../geometry/parallelogram';
import { boundsOf } from '../../geometry/vector';
import type { Layout } from '../../scene/layout';
import { judgeAtRest, type Judgement, type Judging } from '../../screen/check-layout';
import { noPicture, notedPictureOf } from '../../screen/record/picture';
import { recordScreen } from '../../screen/record/record';
import type { Screen } from '../../screen/screen';
import type { Drawing } from '../../specs/drawing/drawing';
import { parseDrawing, sourceOf } from '../../specs/drawing/read-drawing';
import { causesOf } from '../../specs/judging/causes';
import { describeSize } from '../../specs/judging/describe';
import { allOf, isBroken, type Finding, type ShapeSpecification } from '../../specs/judging/specification';
import { DEFAULT_MARGIN } from '../../specs/pictures/first-drawing';
import { rulesOfWhole, specificationFor, type DrawingCheck } from '../../specs/updating/drawing-check';
import { LockedRules } from '../../specs/updating/locked-rules';
import { mendArrangement } from '../../specs/updating/mend-arrangement';
import { CannotMend, mendRules } from '../../specs/updating/mend-rules';
import { storedLayout, type Observation, type Picture, type Rewrite } from '../../specs/updating/observation';
import { drawingOfSketches, seeingAll, sketchFrom } from '../../specs/updating/sketches';
import { boxesForLook } from '../../specs/updating/take-look';
import { groupedBy } from '../../support/add-to';
import { InputError } from '../../support/errors';
import { placeForNewFile, shownPath } from '../../support/files/find-file';
import { quoted } from '../../support/text';
import type { Verdict } from '../test-context';
import { followRenames } from './follow-renames';

export interface UpdateSettings extends Judging {
  readonly specsDir: string;
  drawing(file: string): Drawing;
}

export interface Outlet {
  readonly observation: (observation: Observation) => void;
  /** Reports the judgement as a plain run would. */
  verdictOn(specification: ShapeSpecification, judgement: Judgement): Promise<Verdict>;
}

/** All that a step asks of one file. */
interface Part {
  readonly checks: readonly DrawingCheck[];
  readonly drawing: Drawing;
  readonly specification: ShapeSpecification;
  readonly observation: Observation;
  /** They are in `drawing` already, and not yet in its file. */
  readonly renames?: Rewrite['renames'];
}

/** Keeps the `arrangedAs` of an arranged step, which has only one check. */
const together = (all: readonly ShapeSpecification[]): ShapeSpecification => (all.length === 1 ? all[0]! : allOf(all));

function partFrom(checks: readonly DrawingCheck[], drawing: Drawing, observation: Observation): Part {
  return {
    checks,
    drawing,
    observation,
    specification: together(checks.map((each) => specificationFor(drawing, each))),
  };
}

export const notMended = ({ message }: Verdict, reason: string): Verdict => ({
  passed: false,
  message: `${message}\n--update cannot mend this, because ${reason}.`,
});

/** Serves one step. */
export class DrawingUpdater {
  constructor(
    private readonly screen: Screen,
    private readonly settings: UpdateSettings,
    private readonly outlet: Outlet,
  ) {}

  /** Gives nothing where a drawing or a key is wrong, which a plain check explains best. */
  async check(checks: readonly DrawingCheck[]): Promise<Verdict | undefined> {
    const newPath = ({ file }: DrawingCheck): string => placeForNewFile(resolve(this.settings.specsDir, file)) ?? '';
    const parts = this.existingParts(checks.filter((check) => !newPath(check)));
    if (!parts) return undefined;
    for (const ofFile of groupedBy(checks.filter(newPath), newPath)) {
      const path = newPath(ofFile[0]!);
      if (!/\.svgz?$/i.test(path))
        throw new InputError(`${shownPath(path)}: no such file. To record it, end its name in .svg`);
      const recorded =
        ofFile[0]!.artifact === undefined || ofFile[0]!.isLook
          ? await this.record(path, ofFile)
          : await this.sketch(path, ofFile);
      if ('passed' in recorded) return recorded;
      parts.push(recorded);
    }

    return this.mend(parts);
  }

  private async mend(parts: readonly Part[]): Promise<Verdict> {
    const specification = together(parts.map((part) => part.specification));
    const judgement = await judgeAtRest(this.screen, specification, this.settings);
    const renamed = parts.length === 1 ? await this.renamed(parts[0]!, judgement) : undefined;
    if (renamed) return this.mend([renamed]);
    try {
      if (judgement.neverRested) throw new CannotMend('the screen is not at rest');
      const observations: Observation[] = [];
      for (const part of parts) {
        const isLook = part.checks[0]!.isLook;
        observations.push(await (isLook ? this.lookOf(part, judgement) : this.observationOf(part, judgement.layout)));
      }
      for (const observation of observations) this.outlet.observation(observation);
      const held = judgement.findings.filter((finding) => !isBroken(finding));
      return await this.outlet.verdictOn(specification, { ...judgement, findings: held });
    } catch (error) {
      if (!(error instanceof CannotMend)) throw error;
      new LockedRules(specification, this.outlet.observation)
        .note(judgement.findings)
        .report('fails for another reason');
      return notMended(await this.outlet.verdictOn(specification, judgement), error.message);
    }
  }

  /** Only for a whole drawing. A table names its artifacts in the feature file, which an update does not write. */
  private async renamed(part: Part, { layout, neverRested }: Judgement): Promise<Part | undefined> {
    const { checks, drawing, observation } = part;
    const check = checks[0]!;
    const isWholeLayout = check.artifact === undefined && !check.isLook;
    const isNewDrawing = !observation.hash;
    if (!isWholeLayout || isNewDrawing || part.renames || neverRested) return undefined;
    const checked = rulesOfWhole(drawing, check);
    const renamed = await followRenames(this.screen, drawing, checked, layout, this.settings.tolerance);
    return renamed && { ...partFrom(checks, renamed.drawing, observation), renames: renamed.renames };
  }

  private existingParts(checks: readonly DrawingCheck[]): Part[] | undefined {
    const drawingOf = ({ file }: DrawingCheck): Drawing => this.settings.drawing(file);
    try {
      return groupedBy(checks, (check) => sourceOf(drawingOf(check))!.path).map((ofFile) => {
        const drawing = drawingOf(ofFile[0]!);
        return partFrom(ofFile, drawing, sourceOf(drawing)!);
      });
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private async record(path: string, checks: readonly DrawingCheck[]): Promise<Part> {
    const recorded = await recordScreen(this.screen, { margin: DEFAULT_MARGIN, timeout: this.settings.timeout });
    const svg = recorded.svg.toString();
    const remarks = [
      ...(recorded.isOfDialog ? ['A modal dialog was open, so only the dialog is drawn'] : []),
      ...recorded.leftOut,
    ];
    return partFrom(checks, parseDrawing(svg, shownPath(path)), { path, recording: { svg, remarks } });
  }

  /** Draws only the artifacts that the checks name, under the checks' keys. Fails if one is not seen. */
  private async sketch(path: string, checks: readonly DrawingCheck[]): Promise<Part | Verdict> {
    const specification = seeingAll(checks);
    const judgement = await judgeAtRest(this.screen, specification, this.settings);
    const { findings, layout } = judgement;
    if (findings.some(isBroken)) {
      const verdict = await this.outlet.verdictOn(specification, judgement);
      return notMended(verdict, `${shownPath(path)} can be recorded only once all that the step names is seen at rest`);
    }
    const sketch = {
      ...sketchFrom(findings.map(({ trial }) => trial!)),
      picture: await this.picture(specification, layout, findings),
    };
    return partFrom(checks, parseDrawing(drawingOfSketches([sketch]).toString(), shownPath(path)), { path, sketch });
  }

  private async observationOf(
    { checks, drawing, specification, observation, renames }: Part,
    layout: Layout,
  ): Promise<Observation> {
    const { tolerance } = this.settings;
    const findings = specification.judge(layout, tolerance);
    const measured = { checks, tolerance, layout: storedLayout(layout, specification) };
    if (!findings.some(isBroken) && !renames) return { ...observation, measured };
    if (!observation.hash)
      throw new CannotMend(`a recording of ${drawing.file} does not hold on the screen that it shows`);
    let rewrite: Rewrite = { moves: [], shown: [] };
    if (findings.some(isBroken))
      rewrite = specification.arrangedAs
        ? mendArrangement(drawing, layout, tolerance, rulesOfWhole(drawing, checks[0]!))
        : mendRules(drawing, findings);
    const causes = causesOf(findings).map(({ text }) => text);
    return {
      ...observation,
      measured,
      rewrite: { ...rewrite, renames, causes, picture: await this.picture(specification, layout, findings) },
    };
  }

  private async lookOf(
    { checks, drawing, specification, observation }: Part,
    judgement: Judgement,
  ): Promise<Observation> {
    const { layout, findings } = judgement;
    const { tolerance } = this.settings;
    const lost = specification.judge(layout, tolerance).find(isBroken);
    if (lost) throw new CannotMend(`${quoted(lost.artifact)} is not seen, and so has no look to take`);
    const picture = await this.picture(specification, layout, []);
    if (!picture) throw noPicture('The screen');
    const look = { ...boxesForLook(drawing, layout), picture };
    const seen = { ...observation, look, measured: { checks, tolerance, layout: storedLayout(layout, specification) } };
    if (!findings.some(isBroken)) return seen;
    if (!observation.hash) throw new CannotMend(`the look of the screen changed while ${drawing.file} was recorded`);
    if (describeSize(layout.viewport) !== describeSize(drawing.view))
      throw new CannotMend(`${drawing.file} takes its picture only at its own size, ${describeSize(drawing.view)}`);
    return { ...seen, rewrite: { ...look, causes: causesOf(findings).map(({ text }) => text) } };
  }

  /** Placed by what the drawing is stretched over, which may be one artifact. */
  private async picture(
    { artifacts }: ShapeSpecification,
    { viewport }: Layout,
    findings: readonly Finding[],
  ): Promise<Picture | undefined> {
    const { png, area } = await notedPictureOf(this.screen, viewport, artifacts, await this.screen.recordingScope?.());
    const frame = findings[0]?.trial?.frame ?? fromSize(viewport);
    const placed = mapShape(inverse(stretchOver(frame)), area ? fromRectangle(area) : fromSize(viewport));
    return png && { png: Buffer.from(png).toString('base64'), area: boundsOf(cornersOf(placed)) };
  }
}
