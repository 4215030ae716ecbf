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
  /** Tried in order when the host of `readyUrl` does not answer. */
  readonly otherHosts?: readonly string[];
  /** Processes that it relies on. The death of one ends the wait, and is reported as the cause. */
  readonly dependencies?: readonly Service[];
  readonly isReady?: (status: number) => boolean;
  readonly readyTimeout?: number;
  /** Gets what it prints, on either stream. */
  readonly onOutput?: (text: string) => void;
}

/** A child process that answers on loopback. */
export interface Service extends Closable {
  /** Throws, with the end of its output, if it has died. */
  assertAlive(): void;
}

export interface ReadyService extends Service {
  /** Where it answered, such as `http://127.0.0.1:3000`. */
  readonly origin: string;
}

const READY_TIMEOUT = 30_000;
const KEPT_CHARACTERS = 4000;
const SHOWN_LINES = 20;

async function isTakenOnIPv6(port: number): Promise<boolean> {
  const server = createServer().listen(port, '::1');
  try {
    await once(server, 'listening');
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
  }
  await once(server.close(), 'close');
  return false;
}

/** Free on both loopback addresses, since `localhost` may be either. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return (await isTakenOnIPv6(port)) ? freePort() : port;
}

interface Readiness {
  readonly url: string;
  readonly whyNot?: string;
}

/** The first host that answers at all decides. */
async function readinessOf(options: ServiceOptions, timeout: number): Promise<Readiness> {
  const { readyUrl, otherHosts = [], isReady = (status) => status < 400 } = options;
  const otherUrls = otherHosts.map((hostname) => Object.assign(new URL(readyUrl), { hostname }).href);
  let firstError: string | undefined;
  for (const url of [readyUrl, ...otherUrls]) {
    try {
      const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(timeout) });
      await response.body?.cancel();
      return { url, whyNot: isReady(response.status) ? undefined : `HTTP ${response.status}` };
    } catch (error) {
      firstError ??= messageOf(error);
      if ((error as Error).name === 'TimeoutError') break;
    }
  }
  return { url: readyUrl, whyNot: firstError };
}

/** A server that began to listen between two tries would be found under a later name than the first that reaches it. */
async function confirmedReadinessOf(options: ServiceOptions, timeout: number): Promise<Readiness> {
  const readiness = await readinessOf(options, timeout);
  const isSettled = readiness.whyNot !== undefined || readiness.url === options.readyUrl;
  return isSettled ? readiness : readinessOf(options, timeout);
}

export async function startService(options: ServiceOptions): Promise<ReadyService> {
  const { title, command, cwd, env, readyTimeout = READY_TIMEOUT } = options;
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
    if (options.onOutput) stream.on('data', options.onOutput);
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
      const { url, whyNot } = await confirmedReadinessOf(options, Math.min(readyTimeout, 10_000));
      for (const each of [...(options.dependencies ?? []), service]) each.assertAlive();
      if (whyNot === undefined) return { ...service, origin: new URL(url).origin };
      if (timeIsUp()) throw failure(`was not ready at ${url} within ${readyTimeout} ms (${whyNot})`);
    }
  });
}
