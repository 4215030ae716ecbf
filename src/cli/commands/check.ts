import { Command, Option } from 'commander';
import { join } from 'node:path';
import * as parse from '../arguments';
import { settingsFrom, type Settings } from '../../contexts/config/config';
import { loadSettings } from '../../contexts/config/load-config';
import type { Size } from '../../geometry/vector';
import { EXIT_CODES } from '../../runs/results/results';
import { judgeAtRest } from '../../screen/check-layout';
import { withDetectedTestIds } from '../../screen/detected-test-ids';
import { failureTitleOf, writeFailure, type FailedJudgement } from '../../screen/failure';
import { readSnapshot } from '../../screen/probe/scene-reader';
import { noPicture } from '../../screen/record/picture';
import { failureIn } from '../../screen/screenshots';
import { arrangedAs } from '../../specs/arrangement/arranged';
import type { Drawing } from '../../specs/drawing/drawing';
import { readDrawing } from '../../specs/drawing/read-drawing';
import { describeSize, describeSlack, slackOf } from '../../specs/judging/describe';
import { conformsByName } from '../../specs/judging/rules';
import { isBroken, type ShapeSpecification } from '../../specs/judging/specification';
import { looksAs } from '../../specs/look/looks-as';
import { InputError } from '../../support/errors';
import { findFile } from '../../support/files/find-file';
import { readJson } from '../../support/files/read-file';
import { counted } from '../../support/text';
import { namesAScreen, onLiveScreen, withScreenFlags, type ScreenFlags } from '../live-screen';
import { complain, say, sayJson, warnAbout } from '../output';

interface Flags extends ScreenFlags {
  readonly shapes?: string;
  readonly key?: string;
  readonly arranged?: boolean;
  readonly look?: boolean;
  readonly tolerance?: number;
  readonly config?: boolean;
  readonly out?: string;
  readonly slack?: boolean;
  readonly json?: boolean;
}

/** The drawing's own size, unless its units are plainly not pixels. */
function screenSizeOf({ view: { width, height } }: Drawing): Size | undefined {
  return [width, height].every((side) => side >= 300 && side <= 4096)
    ? { width: Math.round(width), height: Math.round(height) }
    : undefined;
}

function compile(drawing: Drawing, flags: Flags): ShapeSpecification {
  const rules = flags.key === undefined ? drawing.rules : drawing.select(flags.key);
  if (flags.look) return looksAs(drawing, rules);
  return flags.arranged ? arrangedAs(drawing, rules) : conformsByName(drawing, rules);
}

async function judge(drawing: Drawing, flags: Flags, settings: Settings): Promise<FailedJudgement> {
  const specification = compile(drawing, flags);
  const { tolerance = settings.tolerance, timeout = settings.forcedTimeout ?? settings.timeout } = flags;
  if (flags.shapes) {
    if (flags.look) throw noPicture(flags.shapes);
    const { layout, warnings } = readSnapshot(readJson(findFile(flags.shapes)), flags.shapes);
    for (const warning of warnings) complain(`Warning: ${warning}`);
    return { layout, findings: specification.judge(layout, tolerance) };
  }
  if (!namesAScreen(flags))
    throw new InputError('Say what to check: --shapes SNAPSHOT.json, --url URL, --probe URL or --godot DIR');
  const viewport = flags.viewport ?? screenSizeOf(drawing) ?? settings.viewport;
  return onLiveScreen(flags, { ...settings, viewport, timeout }, async (client) => {
    const judgement = await judgeAtRest(
      flags.config || flags.testIdAttribute ? client : withDetectedTestIds(client),
      specification,
      { tolerance, timeout },
    );
    return (await failureIn(client, specification, judgement)) ?? judgement;
  });
}

async function check(spec: string, flags: Flags): Promise<void> {
  const settings = flags.config ? loadSettings() : settingsFrom({});
  const drawing = readDrawing(spec);
  if (!flags.json) warnAbout(drawing.warnings);
  const judgement = await judge(drawing, flags, settings);
  const { layout, findings } = judgement;
  if (flags.viewport && describeSize(flags.viewport) !== describeSize(layout.viewport)) {
    throw new InputError(
      `The measured viewport is ${describeSize(layout.viewport)}, not ${describeSize(flags.viewport)} as asked`,
    );
  }
  const folder = flags.out ?? join(settings.outputDir, 'failures');
  const failure = findings.some(isBroken) ? writeFailure(judgement, folder, failureTitleOf(spec)) : undefined;
  process.exitCode = EXIT_CODES[failure ? 'failed' : 'passed'];

  if (flags.json) {
    return sayJson({
      passed: !failure,
      viewport: layout.viewport,
      failures: findings
        .filter(isBroken)
        .map(({ artifact, requirement, problems }) => ({ artifact, requirement, problems })),
      causes: (failure?.causes ?? []).map(({ text, findings: broken, move }) => ({
        text,
        artifacts: [...new Set(broken.map(({ artifact }) => artifact))],
        move,
      })),
      drawings: failure?.drawings.map(({ path }) => path) ?? [],
      slack: slackOf(findings).sort((a, b) => a.spare - b.spare),
      warnings: drawing.warnings,
    });
  }
  if (flags.slack) say(describeSlack(slackOf(findings)));
  const noun = (flags.look && 'look') || (flags.arranged ? 'relation' : 'rule');
  say(failure?.message ?? `Passed: ${counted(findings.length, noun)} at ${describeSize(layout.viewport)}`);
}

export const checkCommand = withScreenFlags(new Command('check'))
  .description('check a page against a drawing')
  .argument('<spec>', 'an SVG file')
  .addOption(
    new Option('--shapes <snapshot.json>', 'measured shapes, in place of a page').conflicts([
      'url',
      'probe',
      'godot',
      'webdriver',
    ]),
  )
  .option('--arranged', 'read the drawing as relations between its artifacts, for a page that flows')
  .addOption(
    new Option('--look', "compare colours, pictures and icons with the drawing's picture").conflicts('arranged'),
  )
  .option('--key <key>', 'only the rules that this key selects')
  .option('--tolerance <px>', 'how far an edge may overshoot (default: 0.5)', parse.pixels)
  .option('--config', "use the project's map of names, tolerance and time-out")
  .option('--out <dir>', 'where failure drawings go (default: reports/failures)')
  .option('--slack', 'print the pixels that each passing rule has to spare')
  .option('--json', 'print JSON')
  .action(check);
