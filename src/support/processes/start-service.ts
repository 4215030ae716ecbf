import type { ChildProcessByStdio } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import type { Readable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { EnvironmentError, messageOf } from '../errors';
import { indented } from '../text';
import { redact } from '../secrets';
import { deadlineIn, nextPoll } from '../waiting';
import { SPARED_BY_CTRL_C } from './cleanup-task';
import { closedOnFailure, type Closable } from '../resources';
import { registerCleanup } from './register-cleanup';

/** A program and its arguments, or one string for the shell. */
export type Command = string | readonly string[];

export interface ServiceOptions {
  /** For messages: "The server". */
  readonly title: string;
  readonly command: Command;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly readyUrl: string;
  readonly isReady?: (status: number) => boolean;
  readonly readyTimeout?: number;
}

/** A child process that answers on loopback. */
export interface Service extends Closable {
  /** Throws, with the end of its output, if it has died. */
  assertAlive(): void;
}

const READY_TIMEOUT = 30_000;
const KEPT_CHARACTERS = 4000;
const SHOWN_LINES = 20;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function whyNotReady(
  { readyUrl, isReady = (status) => status < 400 }: ServiceOptions,
  timeout: number,
): Promise<string | undefined> {
  try {
    const response = await fetch(readyUrl, { redirect: 'manual', signal: AbortSignal.timeout(timeout) });
    await response.body?.cancel();
    return isReady(response.status) ? undefined : `HTTP ${response.status}`;
  } catch (error) {
    return messageOf(error);
  }
}

export async function startService(options: ServiceOptions): Promise<Service> {
  const { title, command, cwd, env, readyUrl, readyTimeout = READY_TIMEOUT } = options;
  const [program = '', ...args] = typeof command === 'string' ? [command] : command;
  // Node's own spawn cannot start a .cmd, which is what npm is on Windows.
  const { default: spawn } = await import('cross-spawn');
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...env },
    shell: typeof command === 'string',
    ...SPARED_BY_CTRL_C,
    stdio: ['ignore', 'pipe', 'pipe'],
  }) as ChildProcessByStdio<null, Readable, Readable>;
  const stopper = child.pid ? registerCleanup({ stopGroup: child.pid }) : undefined;
  let output = '';
  let ending: string | undefined;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-KEPT_CHARACTERS)));
  }
  child.on('error', (error) => (ending = `could not be started (${error.message})`));
  child.on('close', (code, signal) => (ending ??= signal ? `was killed by ${signal}` : `exited with code ${code}`));

  const failure = (what: string): Error => {
    const tail = stripVTControlCharacters(output).trimEnd().split('\n').slice(-SHOWN_LINES).join('\n');
    const said = tail ? `Its output ends:\n${indented(tail)}` : 'It printed nothing.';
    return new EnvironmentError(redact(`${title} (${[program, ...args].join(' ')}) ${what}. ${said}`));
  };
  const service: Service = {
    assertAlive() {
      if (ending) throw failure(ending);
    },
    async close() {
      await stopper?.close();
      child.stdout.destroy();
      child.stderr.destroy();
    },
  };
  return closedOnFailure(service, async () => {
    for (const timeIsUp = deadlineIn(readyTimeout); ; await nextPoll()) {
      const reason = await whyNotReady(options, Math.min(readyTimeout, 10_000));
      service.assertAlive();
      if (!reason) return service;
      if (timeIsUp()) throw failure(`was not ready at ${readyUrl} within ${readyTimeout} ms (${reason})`);
    }
  });
}
