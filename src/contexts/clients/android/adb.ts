import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { EnvironmentError, messageOf } from '../../../support/errors';
import type { Closable } from '../../../support/resources';
import { registerCleanup } from '../../../support/processes/register-cleanup';
import { findOnPath, isProgram } from '../../../support/processes/find-program';

function findAdb(): string {
  const { ANDROID_HOME, ANDROID_SDK_ROOT } = process.env;
  const inSdk = [ANDROID_HOME, ANDROID_SDK_ROOT].flatMap((sdk) =>
    sdk ? ['adb', 'adb.exe'].map((name) => join(sdk, 'platform-tools', name)) : [],
  );
  const adb = inSdk.find(isProgram) ?? findOnPath('adb');
  if (adb) return adb;
  throw new EnvironmentError(
    'adb is needed to connect the device to this machine. Set ANDROID_HOME, or put adb on PATH.',
  );
}

/** `reverse` opens a port of ours on the device's loopback. `forward` opens one of the device's on ours. */
export async function tunnel(
  direction: 'reverse' | 'forward',
  device: string | undefined,
  listenOn: number,
  connectTo: number,
): Promise<Closable> {
  const adb = findAdb();
  const prefix = [...(device ? ['-s', device] : []), direction];
  await promisify(execFile)(adb, [...prefix, `tcp:${listenOn}`, `tcp:${connectTo}`], { timeout: 20_000 }).catch(
    (error: unknown) => {
      throw new EnvironmentError(`adb could not ${direction} port ${listenOn}: ${messageOf(error).trim()}`);
    },
  );
  return registerCleanup({ run: [adb, ...prefix, '--remove', `tcp:${listenOn}`] });
}
