import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { requestTimeoutFor, settingsFrom } from '../../contexts/config/config';
import { checkKeys } from '../../contexts/config/validate';
import { judgeAtRest } from '../../screen/check-layout';
import { failureTitleOf, writeFailure, type FailedJudgement, type Failure } from '../../screen/failure';
import type { Probe } from '../../screen/probe/probe';
import { clientOver } from '../../screen/probe/probe-client';
import { readSnapshot } from '../../screen/probe/scene-reader';
import { noPicture } from '../../screen/record/picture';
import { failureIn } from '../../screen/screenshots';
import { arrangedAs } from '../../specs/arrangement/arranged';
import type { Drawing } from '../../specs/drawing/drawing';
import { readDrawing } from '../../specs/drawing/read-drawing';
import { conformsByName, conformsTo } from '../../specs/judging/rules';
import { allOf, isBroken, type ShapeSpecification } from '../../specs/judging/specification';
import { looksAs } from '../../specs/look/looks-as';
import { InputError } from '../../support/errors';
import { printable } from '../../support/printable';
import { clientOfPage, COMMON_KEYS, failuresFolderFor, hasMethod, isPage, type CommonOptions } from './subject';

export interface MatchOptions extends CommonOptions {
  /** Artifacts, each with its key. By default, every rule is held against the artifact that it names. */
  readonly rules?: Readonly<Record<string, string>>;
  readonly within?: string;
  /** Reads the drawing as relations between its artifacts, for a page that flows. */
  readonly arranged?: boolean;
  /** Compares colours, pictures and icons with the drawing's picture, in place of its boxes. */
  readonly look?: boolean;
  readonly tolerance?: number;
}

function warnOf(warnings: readonly string[]): void {
  for (const warning of warnings) console.warn(`Warning: ${printable(warning)}`);
}

function compile(drawing: Drawing, { rules, within, arranged, look }: MatchOptions): ShapeSpecification {
  warnOf(drawing.takeWarnings());
  if (look && (rules || within || arranged))
    throw new InputError('"look" takes the whole drawing, with no "rules", "within" or "arranged"');
  if (look) return looksAs(drawing);
  if (arranged && (rules || within))
    throw new InputError('"arranged" takes the whole drawing, with no "rules" or "within"');
  if (arranged) return arrangedAs(drawing);
  if (!rules) return conformsByName(drawing, drawing.rules, within);
  if (Object.keys(rules).length === 0) throw new InputError('"rules" is empty, so it checks nothing');
  return allOf(
    Object.entries(rules).map(([artifact, key]) => conformsTo(drawing, drawing.select(key), { artifact, within })),
  );
}

/** Judges a snapshot at once, and a probe or a Playwright page when it is at rest. `then` gets the failure, if any. */
export function checkSubject<T>(
  subject: unknown,
  file: string,
  options: MatchOptions = {},
  then: (failure?: Failure) => T,
): T | Promise<T> {
  checkKeys(options, ['rules', 'within', 'arranged', 'look', 'tolerance', ...COMMON_KEYS], 'The options object');
  const settings = settingsFrom(options);
  const { tolerance, timeout, specsDir } = settings;
  const specification = compile(readDrawing(existsSync(file) ? file : resolve(specsDir, file)), options);
  const conclude = (judgement: FailedJudgement): T => {
    const title = failureTitleOf(file);
    return then(
      judgement.findings.some(isBroken)
        ? writeFailure(judgement, failuresFolderFor(options, settings), title)
        : undefined,
    );
  };

  const client = isPage(subject)
    ? clientOfPage(subject, settings)
    : hasMethod(subject, 'snapshot') && clientOver(subject as Probe, requestTimeoutFor(timeout));
  if (!client) {
    if (options.look) throw noPicture('A snapshot');
    const { layout, warnings } = readSnapshot(subject, 'The snapshot');
    warnOf(warnings);
    return conclude({ layout, findings: specification.judge(layout, tolerance) });
  }
  return judgeAtRest(client, specification, { tolerance, timeout }).then(async (judgement) => {
    warnOf(client.warnings?.() ?? []);
    return conclude((await failureIn(client, specification, judgement)) ?? judgement);
  });
}
