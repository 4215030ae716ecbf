import { existsSync, readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { Settings } from '../../contexts/config/config';
import { contradictionsIn } from '../../specs/drawing/contradictions';
import { describeWarning, type Drawing, type Rule, type Warning } from '../../specs/drawing/drawing';
import { readDrawing } from '../../specs/drawing/read-drawing';
import { InputError, messageOf } from '../../support/errors';
import { findFile, shownPath } from '../../support/files/find-file';
import { featureUses } from './feature-uses';

export interface LintReport {
  readonly checked: number;
  readonly problems: readonly Warning[];
  /** Drawings that could not be read at all. */
  readonly refusals: readonly Warning[];
}

function drawingsIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return names
    .filter((name) => /\.svgz?$/i.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function refusalOf(path: string, error: unknown): Warning {
  if (!(error instanceof InputError)) throw error;
  const file = shownPath(path);
  const [, line = '1', message = error.message] = /^:(?:(\d+):)? ([^]*)/.exec(error.message.replace(file, '')) ?? [];
  return { file, line: Number(line), message };
}

/** Keys and files that features name and that do not exist, and rules that no feature uses. */
async function crossCheck(
  drawings: readonly Drawing[],
  { specsDir, outputDir }: Settings,
  refused: readonly Warning[],
  whole: boolean,
): Promise<Warning[]> {
  const { hasScenarios, uses, mistakes } = await featureUses(outputDir);
  const problems = [...mistakes];
  const used = new Set<Rule>();
  for (const { file, artifact, key, place } of uses) {
    let drawing: Drawing | undefined;
    try {
      const path = findFile(resolve(specsDir, file));
      if (refused.some((refusal) => refusal.file === shownPath(path))) continue;
      drawing = readDrawing(path);
      for (const rule of artifact === undefined ? drawing.rules : drawing.select(key)) used.add(rule);
    } catch (error) {
      if (whole || !drawing || drawings.includes(drawing)) problems.push({ ...place, message: messageOf(error) });
    }
  }
  for (const { file, rules } of hasScenarios ? drawings : []) {
    for (const rule of rules)
      if (!used.has(rule)) problems.push({ file, line: rule.line, message: `no feature uses the rule "${rule.name}"` });
  }
  return problems;
}

/** With no files named, it takes every drawing in the specs folder. */
export async function lint(files: readonly string[], settings: Settings): Promise<LintReport> {
  const paths = files.length > 0 ? files.map(findFile) : drawingsIn(settings.specsDir);
  const refusals: Warning[] = [];
  const drawings = paths.flatMap((path) => {
    try {
      return readDrawing(path);
    } catch (error) {
      refusals.push(refusalOf(path, error));
      return [];
    }
  });
  const inProject = drawings.filter(({ file }) => resolve(file).startsWith(settings.specsDir + sep));
  const whole = files.length === 0;
  const found = [
    ...drawings.flatMap((drawing) => [...drawing.warnings, ...contradictionsIn(drawing)]),
    ...(whole || inProject.length > 0 ? await crossCheck(inProject, settings, refusals, whole) : []),
  ];
  if (paths.length + found.length === 0)
    throw new InputError(`There are no drawings in ${shownPath(settings.specsDir)}`);
  const problems = [...new Map(found.map((problem) => [describeWarning(problem), problem])).values()];
  return {
    checked: paths.length,
    refusals,
    problems: problems.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line),
  };
}
