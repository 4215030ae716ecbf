import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { runCleanupTask, SPARED_BY_CTRL_C } from '../../support/processes/cleanup-task';
import { messageOf } from '../../support/errors';

/** How long an interrupted command gets to finish what it is switching. */
export const GRACE_PERIOD = 3000;
/** A daemon that the command started may keep its pipes open for good. */
const OUTPUT_TIMEOUT = 200;

interface Supervision {
  readonly interruption?: AbortSignal;
  /** Gets the command's process group. What it returns is called when the command has ended. */
  readonly whileRunning?: (group: number) => (() => void) | undefined;
}

/** Runs a promote or rollback command in the shell. Returns how it failed, if it did. */
export async function runReleaseCommand(
  command: string,
  env: NodeJS.ProcessEnv,
  say: (line: string) => void,
  { interruption, whileRunning }: Supervision = {},
): Promise<string | undefined> {
  // The shell waits for a line from us, so that the command cannot start before `whileRunning` knows of it.
  const held = process.platform === 'win32' ? command : `read -r _ || exit 1; ${command}`;
  const child = spawn(held, {
    shell: true,
    ...SPARED_BY_CTRL_C,
    env,
    stdio: 'pipe',
  });
  const onEnd = child.pid ? whileRunning?.(child.pid) : undefined;
  child.stdin.on('error', () => undefined).end(process.platform === 'win32' ? '' : '\n');
  const closed = once(child, 'close').catch(() => undefined);
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on('line', say);
  let timer: NodeJS.Timeout | undefined;
  const stopSoon = (): void => {
    timer = setTimeout(() => void runCleanupTask({ stopGroup: child.pid! }), GRACE_PERIOD);
  };
  interruption?.addEventListener('abort', stopSoon);
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, string | null];
    await Promise.race([closed, pause(OUTPUT_TIMEOUT)]);
    if (code === 0) return undefined;
    return signal ? `was stopped by ${signal}` : `exited with code ${code}`;
  } catch (error) {
    return `could not be started (${messageOf(error)})`;
  } finally {
    onEnd?.();
    clearTimeout(timer);
    interruption?.removeEventListener('abort', stopSoon);
    child.stdout.destroy();
    child.stderr.destroy();
  }
}
