import { Command } from 'commander';
import { parseArgs } from 'node:util';
import { loadSettings } from '../../contexts/config/load-config';
import { gate, type GateOptions } from '../../runs/gate/gate';
import { VerdictFile } from '../../runs/gate/verdict';
import { EXIT_CODES } from '../../runs/results/results';
import { defaultGateTargets } from '../../runs/run';
import { messageOf } from '../../support/errors';
import * as parse from '../arguments';
import { complain, say } from '../output';
import { printResults, progress } from '../print-results';
import { interruption, withRunFlags, type RunFlags } from './run';

type Flags = RunFlags & Omit<GateOptions, 'headers'> & { readonly header?: string[] };

const DEFAULT_VERDICT = 'reports/verdict.json';

let file: VerdictFile;

/** Runs before the arguments are parsed, so that even a mistake in them replaces an earlier run's verdict. */
export function claimVerdict(args: string[]): void {
  const { values } = parseArgs({
    args,
    strict: false,
    options: { verdict: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (!values.help) file = new VerdictFile(typeof values.verdict === 'string' ? values.verdict : DEFAULT_VERDICT);
}

export function abandonVerdict(error: unknown): void {
  try {
    file?.finish('undecided', [messageOf(error)]);
  } catch {
    // The error that brought us here is about to be printed, and is most likely this one.
  }
}

function actionTaken({ outcome, promoted, rolledBack }: VerdictFile['verdict']): string {
  if (rolledBack) return 'rolled back';
  if (promoted) return 'promoted';
  return outcome === 'passed' ? 'no --promote given' : 'not promoted';
}

async function runGate(flags: Flags): Promise<void> {
  const signal = interruption();
  const settings = loadSettings();
  const targets = flags.target ?? defaultGateTargets(settings);
  const options = {
    ...flags,
    headers: flags.header ?? [],
    settings,
    targets,
    signal,
    progress,
    say,
    onResults: printResults,
  };
  const { outcome, reasons } = await gate(options, file);
  file.finish(outcome, reasons);
  for (const reason of new Set(file.verdict.reasons.map((each) => each.replace(/:?\n[^]*/, '')))) complain(reason);

  say(`Gate: ${outcome}, ${actionTaken(file.verdict)}. Verdict: ${file.path}`);
  process.exitCode = EXIT_CODES[outcome];
}

export const gateCommand = withRunFlags(new Command('gate'))
  .description('run the features against a deployment, and promote it only on a pass')
  .requiredOption('--url <url>', 'the slot that is waiting for traffic')
  .option('--version-url <path>', 'answers with the version, as text or as JSON\'s "version"')
  .option('--expect-version <version>', 'what that must say, exactly')
  .option('--ready-timeout <ms>', 'how long the slot may take to be ready', parse.milliseconds, 60_000)
  .option(
    '--header <header>',
    "'NAME: VALUE' for the slot's own origin; ${VAR} comes from the environment",
    parse.repeated,
  )
  .option('--promote <command>', 'run after a pass')
  .option('--live-url <url>', 'checked after the promotion')
  .option('--rollback <command>', 'run if the live check fails, or if the gate is stopped once the promotion has begun')
  .option('--verdict <file>', 'where the verdict goes', DEFAULT_VERDICT)
  .action(runGate);
