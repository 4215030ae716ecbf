import { stripVTControlCharacters } from 'node:util';
import type { WholeProbe } from '../../../screen/probe/probe-input';
import { EnvironmentError } from '../../../support/errors';
import { temporaryFolder } from '../../../support/processes/register-cleanup';
import { freePort, startService, type Service } from '../../../support/processes/start-service';
import { closedOnFailure, Resources, type Closable } from '../../../support/resources';
import { redact } from '../../../support/secrets';
import { indented } from '../../../support/text';
import { deadlineIn, nextPoll } from '../../../support/waiting';
import { remoteProbe } from '../../probe/remote-probe';
import type { GameCopy } from './game-copy';
import { homeIn, openDisplay, type Environment } from './programs';

export interface RunningGame extends Closable {
  readonly probe: WholeProbe;
}

const SCRIPT_ERROR = 'SCRIPT ERROR';
const KEPT_CHARACTERS = 2000;
/** In milliseconds. A game that dies drops its connection a moment before its exit is known. */
const LONGEST_DEATH = 1000;

/** Godot prints an error in a script and carries on, so only its output tells of one. */
class ScriptErrors {
  private output = '';
  private wasThrown = false;

  note(text: string): void {
    const output = stripVTControlCharacters(this.output + text);
    const start = output.indexOf(SCRIPT_ERROR);
    this.output = start < 0 ? output.slice(-SCRIPT_ERROR.length) : output.slice(start, start + KEPT_CHARACTERS);
  }

  check(): void {
    if (!this.output.startsWith(SCRIPT_ERROR)) return;
    this.wasThrown = true;
    const lines = this.output.trimEnd().split('\n').slice(0, 10).join('\n');
    throw new Error(redact(`A script of the game failed:\n${indented(lines)}`));
  }

  checkUnlessThrown(): void {
    if (!this.wasThrown) this.check();
  }
}

/** Each call fails with the game's own words once a script has failed or the game has died. */
function watched(probe: WholeProbe, service: Service, errors: ScriptErrors): WholeProbe {
  async function explain(error: unknown): Promise<never> {
    errors.check();
    if (error instanceof EnvironmentError)
      for (const timeIsUp = deadlineIn(LONGEST_DEATH); !timeIsUp(); await nextPoll()) service.assertAlive();
    throw error;
  }
  const entries = Object.entries(probe).map(([method, call]) => [
    method,
    async (...args: unknown[]): Promise<unknown> => {
      const answer = await (call as (...args: unknown[]) => Promise<unknown>)(...args).catch(explain);
      errors.check();
      return answer;
    },
  ]);
  return Object.fromEntries(entries) as WholeProbe;
}

/** A process of its own, with an empty `user://`. */
export async function startGame(copy: GameCopy, env: Environment, patience: number): Promise<RunningGame> {
  const resources = new Resources();
  return closedOnFailure(resources, async () => {
    const home = await resources.once('home', async () => temporaryFolder());
    const display = await resources.once('display', openDisplay);
    const port = await freePort();
    const url = `http://127.0.0.1:${port}/`;
    const errors = new ScriptErrors();
    const service = await resources.once('game', () =>
      startService({
        title: 'The game',
        command: copy.command,
        cwd: copy.folder,
        env: { ...env, ...display.env, ...homeIn(home.path), PROBE_PORT: String(port) },
        readyUrl: `${url}snapshot`,
        onOutput: (text) => errors.note(text),
      }),
    );
    async function close(): Promise<void> {
      try {
        errors.checkUnlessThrown();
        service.assertAlive();
      } finally {
        await resources.close();
      }
    }
    return { probe: watched(remoteProbe(url, patience), service, errors), close };
  });
}
