#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXIT_CODES } from '../runs/results/results';
import { AppError, messageOf } from '../support/errors';
import { auditCommand } from './commands/audit';
import { checkCommand } from './commands/check';
import { abandonVerdict, claimVerdict, gateCommand } from './commands/gate';
import { initCommand } from './commands/init';
import { lintCommand } from './commands/lint';
import { mergeCommand } from './commands/merge';
import { namesCommand } from './commands/names';
import { probeCommand } from './commands/probe';
import { recordCommand } from './commands/record';
import { restyleCommand } from './commands/restyle';
import { rulesCommand } from './commands/rules';
import { runCommand } from './commands/run';
import { stepsCommand } from './commands/steps';
import { complain } from './output';

const COMMANDS = [
  initCommand,
  runCommand,
  checkCommand,
  auditCommand,
  recordCommand,
  namesCommand,
  probeCommand,
  rulesCommand,
  stepsCommand,
  lintCommand,
  restyleCommand,
  mergeCommand,
  gateCommand,
];

function fail(error: unknown): void {
  if (error instanceof CommanderError && error.exitCode === 0) return;
  abandonVerdict(error);
  if (!(error instanceof CommanderError)) complain(messageOf(error));
  process.exitCode = EXIT_CODES[error instanceof AppError ? 'failed' : 'undecided'];
}

async function main(args: string[]): Promise<void> {
  const { version } = JSON.parse(readFileSync(join(__dirname, '../../package.json'), 'utf8')) as { version: string };
  const program = new Command('multibound')
    .description('Exit codes: 0 passed, 1 the app is wrong, 2 could not decide.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    // A misspelt --header=… must not have its value echoed.
    .configureOutput({
      outputError: (text, write) =>
        write(
          text.replace(/(unknown option '[^=']+)=.*'/s, "$1'").replace(/(too many arguments.*?got \d+).*/s, '$1.\n'),
        ),
    });
  for (const command of COMMANDS) program.addCommand(command.copyInheritedSettings(program));
  if (args[0] === gateCommand.name()) claimVerdict(args);
  await program.parseAsync(args, { from: 'user' });
}

// A reader that has gone, as after `| head`, changes no verdict.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});
main(process.argv.slice(2)).catch(fail);
