import { Command } from 'commander';
import { tryProbe, type ProbeCheck } from '../../contexts/probe/try-probe';
import { EXIT_CODES } from '../../runs/results/results';
import { counted } from '../../support/text';
import * as parse from '../arguments';
import { complain, say, sayJson } from '../output';

interface Flags {
  readonly url: string;
  readonly input?: boolean;
  readonly timeout?: number;
  readonly json?: boolean;
}

const DEFAULT_TIMEOUT = 5000;

function print({ subject, result, detail, neededFor }: ProbeCheck): void {
  say(`${result.padEnd(10)}${subject}${detail ? `: ${detail}` : ''}`);
  if (neededFor) say(`${''.padEnd(12)}Cannot run: ${neededFor}`);
}

export const probeCommand = new Command('probe')
  .description('try a probe over HTTP against the protocol')
  .requiredOption('--url <url>', 'where the probe is served')
  .option('--input', 'also try tapping, typing and keys, to which the app may react')
  .option('--timeout <ms>', 'how long to wait for each answer (default: 5000)', parse.milliseconds)
  .option('--json', 'print JSON')
  .action(async ({ url, input = false, timeout = DEFAULT_TIMEOUT, json }: Flags) => {
    const { checks, warnings } = await tryProbe(url, timeout, input);
    const faults = checks.filter(({ result }) => result === 'wrong').length;
    process.exitCode = EXIT_CODES[faults > 0 ? 'failed' : 'passed'];
    for (const warning of warnings) complain(`Warning: ${warning}`);
    if (json) return sayJson({ passed: faults === 0, checks, warnings });
    checks.forEach(print);
    say(faults > 0 ? `\nThe probe has ${counted(faults, 'fault')}` : '\nWhat was tried keeps to the protocol');
  });
