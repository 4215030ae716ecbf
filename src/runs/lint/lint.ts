import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Settings } from '../../contexts/config/config';
import { contradictionsIn } from '../../specs/drawing/contradictions';
import { distinctWarnings, type Drawing, type Rule, type Warning } from '../../specs/drawing/drawing';
import { readDrawing } from '../../specs/drawing/read-drawing';
import { rulesOfArtifact } from '../../specs/look/looks-as';
import { staleMarksIn } from '../../specs/pictures/stale-marks';
import { specificationFor } from '../../specs/updating/drawing-check';
import { InputError, messageOf } from '../../support/errors';
import { FileError } from '../../support/files/file-error';
import { findFile, shownPath } from '../../support/files/find-file';
import { isWithin } from '../selection';
import { featureUses, type FeatureUses } from './feature-uses';
import { replacedSteps } from './replaced-steps';

export interface LintReport {
  readonly checked: number;
  readonly problems: readonly Warning[];
  /** Drawings that could not be read at all. */
  readonly refusals: readonly Warning[];
  /** What may well be meant, and so does not count against the suite. */
  readonly warnings: readonly string[];
}

function drawingsIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return names
    .filter((name) => /\.svgz?$/i.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function refusalOf(path: string, error: unknown): Warning {
  if (error instanceof FileError) return { file: error.file, line: error.line ?? 1, message: error.reason };
  if (error instanceof InputError) return { file: shownPath(path), line: 1, message: error.message };
  throw error;
}

function readAll(paths: readonly string[]): { drawings: Drawing[]; refusals: Warning[] } {
  const drawings: Drawing[] = [];
  const refusals: Warning[] = [];
  for (const path of paths) {
    try {
      drawings.push(readDrawing(path));
    } catch (error) {
      refusals.push(refusalOf(path, error));
    }
  }
  return { drawings, refusals };
}

function unusedRulesIn({ file, rules }: Drawing, used: ReadonlySet<Rule>): Warning[] {
  return rules
    .filter((rule) => !used.has(rule))
    .map(({ name, line }) => ({ file, line, message: `no feature uses the rule "${name}"` }));
}

/** Keys and files that features name and that do not exist, and rules that no feature uses. */
function checkAgainstFeatures(
  drawings: readonly Drawing[],
  { hasScenarios, uses, mistakes }: FeatureUses,
  { specsDir }: Settings,
  refusals: readonly Warning[],
  isWholeProject: boolean,
): Warning[] {
  const problems = [...mistakes];
  const used = new Set<Rule>();
  for (const use of uses) {
    const { file, artifact, key, isLook, place } = use;
    let drawing: Drawing | undefined;
    try {
      const path = findFile(resolve(specsDir, file));
      if (refusals.some((refusal) => refusal.file === shownPath(path))) continue;
      drawing = readDrawing(path);
      let rules = drawing.rules;
      if (artifact !== undefined) rules = isLook ? rulesOfArtifact(drawing, artifact) : drawing.select(key);
      for (const rule of rules) used.add(rule);
      // Throws if the drawing has no picture.
      if (isLook) specificationFor(drawing, use);
    } catch (error) {
      const isAboutAnotherDrawing = drawing !== undefined && !drawings.includes(drawing);
      if (isWholeProject || !isAboutAnotherDrawing) problems.push({ ...place, message: messageOf(error) });
    }
  }
  if (!hasScenarios) return problems;
  return problems.concat(drawings.flatMap((drawing) => unusedRulesIn(drawing, used)));
}

/** With no files named, it takes every drawing in the specs folder. */
export async function lint(files: readonly string[], settings: Settings): Promise<LintReport> {
  const isWholeProject = files.length === 0;
  const paths = isWholeProject ? drawingsIn(settings.specsDir) : files.map(findFile);
  const { drawings, refusals } = readAll(paths);

  let found = drawings.flatMap((drawing) => [
    ...drawing.warnings,
    ...contradictionsIn(drawing),
    ...staleMarksIn(drawing),
  ]);
  const inProject = drawings.filter(({ file }) => isWithin(settings.specsDir, file));
  let warnings: string[] = [];
  if (isWholeProject || inProject.length > 0) {
    const features = await featureUses(settings.outputDir);
    found = found.concat(checkAgainstFeatures(inProject, features, settings, refusals, isWholeProject));
    const [target] = Object.keys(settings.targets);
    if (target && features.mayReplaceSteps) warnings = await replacedSteps(target);
  }
  if (paths.length === 0 && found.length === 0) {
    const lines = warnings.map((warning) => `Warning: ${warning}`);
    throw new InputError([...lines, `There are no drawings in ${shownPath(settings.specsDir)}`].join('\n'));
  }
  const problems = distinctWarnings(found).sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  return { checked: paths.length, refusals, problems, warnings };
}
