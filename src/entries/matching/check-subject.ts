import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Page } from 'playwright-core';
import { playwrightDriver } from '../../contexts/clients/chromium/playwright-driver';
import { pageSettingsOf, requestTimeoutFor, settingsFrom } from '../../contexts/config/config';
import { checkKeys } from '../../contexts/config/validate';
import { pageClient } from '../../page/page-client';
import { judgeAtRest } from '../../screen/check-layout';
import { type FailedJudgement, type Failure, failureTitleOf, writeFailure } from '../../screen/failure';
import { failureIn } from '../../screen/scenes';
import type { Probe } from '../../screen/probe/probe';
import { clientOver } from '../../screen/probe/probe-client';
import type { Locators } from '../../screen/roles';
import { arrangedAs } from '../../specs/arrangement/arranged';
import type { Drawing } from '../../specs/drawing/drawing';
import { readDrawing } from '../../specs/drawing/read-drawing';
import { conformsByName, conformsTo } from '../../specs/judging/rules';
import { allOf, isBroken, type ShapeSpecification } from '../../specs/judging/specification';
import { layoutFromSnapshot } from '../../specs/layout/snapshot';
import { InputError } from '../../support/errors';

export interface MatchOptions {
  /** Artifacts, each with its key. By default, every rule is held against the artifact that it names. */
  readonly rules?: Readonly<Record<string, string>>;
  readonly within?: string;
  /** Reads the drawing as relations between its artifacts, for a page that flows. */
  readonly arranged?: boolean;
  readonly artifacts?: Locators;
  readonly testIdAttribute?: string | readonly string[];
  readonly tolerance?: number;
  readonly timeout?: number;
  /** Where failure drawings go. */
  readonly out?: string;
}

function compile(drawing: Drawing, { rules, within, arranged }: MatchOptions): ShapeSpecification {
  for (const warning of drawing.takeWarnings()) console.warn(`Warning: ${warning}`);
  if (arranged && (rules || within))
    throw new InputError('"arranged" takes the whole drawing, with no "rules" or "within"');
  if (arranged) return arrangedAs(drawing);
  if (!rules) return conformsByName(drawing, drawing.rules, within);
  if (Object.keys(rules).length === 0) throw new InputError('"rules" is empty, so it checks nothing');
  return allOf(
    Object.entries(rules).map(([artifact, key]) => conformsTo(drawing, drawing.select(key), { artifact, within })),
  );
}

const has = (subject: unknown, method: string): boolean =>
  typeof (subject as Record<string, unknown> | null)?.[method] === 'function';

/** Judges a snapshot at once, and a probe or a Playwright page when it is at rest. `then` gets the failure, if any. */
export function checkSubject<T>(
  subject: unknown,
  file: string,
  options: MatchOptions = {},
  then: (failure?: Failure) => T,
): T | Promise<T> {
  checkKeys(
    options,
    ['rules', 'within', 'arranged', 'artifacts', 'testIdAttribute', 'tolerance', 'timeout', 'out'],
    'The options object',
  );
  const settings = settingsFrom(options);
  const { tolerance, timeout, specsDir, outputDir } = settings;
  const specification = compile(readDrawing(existsSync(file) ? file : resolve(specsDir, file)), options);
  const conclude = (judgement: FailedJudgement): T => {
    const title = failureTitleOf(file);
    return then(
      judgement.findings.some(isBroken)
        ? writeFailure(judgement, options.out ?? join(outputDir, 'failures'), title)
        : undefined,
    );
  };

  const requestTimeout = requestTimeoutFor(timeout);
  const client = has(subject, 'mainFrame')
    ? pageClient(
        playwrightDriver(() => subject as Page),
        { ...pageSettingsOf(settings), timeout: requestTimeout },
        {},
        true,
      )
    : has(subject, 'snapshot') && clientOver(subject as Probe, requestTimeout);
  if (!client) {
    const layout = layoutFromSnapshot(subject, 'The snapshot');
    return conclude({ layout, findings: specification.judge(layout, tolerance) });
  }
  return judgeAtRest(client, specification, { tolerance, timeout }).then(async (judgement) =>
    conclude((await failureIn(client, specification, judgement)) ?? judgement),
  );
}
