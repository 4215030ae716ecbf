import { screenshotOf } from '../../screen/screenshots';
import { messageOf } from '../../support/errors';
import { shownPath } from '../../support/files/find-file';
import { writeNewFile } from '../../support/files/write-file';
import { redact } from '../../support/secrets';
import { answeredWithin } from '../../support/waiting';
import type { Client } from '../target';
import type { Evidence } from './reporter';

/** A page that hangs must not hold up the report of it for long. */
const TIME_FOR_CLUES = 3000;

/** Missing evidence must not hide the failure that it was meant to explain. */
async function cluesFrom(ask: () => Promise<string[]> | undefined): Promise<string[]> {
  return (await answeredWithin(TIME_FOR_CLUES, 'The page', ask()).catch(() => undefined)) ?? [];
}

export const surprisesOf = (client: Client): Promise<string[]> => cluesFrom(() => client.surprises?.());

/** Writes the client's screenshot and trace into the folder. */
export async function gatherEvidence(client: Client, folder: string, title: string): Promise<Evidence> {
  const clues = [
    ...(client.clues?.() ?? []),
    ...(await surprisesOf(client)),
    ...(await cluesFrom(() => client.pageErrors?.())),
  ];
  const png = await screenshotOf(client);
  const saved = (extension: string, content: Uint8Array): string =>
    shownPath(writeNewFile(folder, redact(title), extension, content));
  const screenshot = png && { png, path: saved('.png', png) };
  try {
    const trace = await client.finishTrace?.();
    return { clues, screenshot, tracePath: trace && saved('.zip', trace) };
  } catch (error) {
    const [cause = ''] = redact(messageOf(error)).split('\n');
    return { clues: [...clues, `The trace could not be written: ${cause}`], screenshot };
  }
}
