import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContext } from 'playwright-core';
import type { Tracing } from '../../../screen/roles';
import { temporaryFolder } from '../../../support/processes/register-cleanup';
import { redact, redactWhole } from '../../../support/secrets';

/** Only values change, so that a secret such as "type" cannot break the format. */
function redactedEvents(lines: string): string {
  const redactValue = (_key: string, value: unknown): unknown =>
    typeof value === 'string' ? redactWhole(value) : value;
  return lines.replace(/^.+$/gm, (line) => JSON.stringify(JSON.parse(line), redactValue));
}

/** A trace holds request headers, form posts and whatever was typed. */
async function withoutSecrets(zip: Uint8Array): Promise<Uint8Array> {
  const { unzipSync, zipSync } = await import('fflate');
  const files = unzipSync(zip);
  for (const [name, bytes] of Object.entries(files)) {
    if (!isUtf8(bytes)) continue;
    const text = Buffer.from(bytes).toString();
    files[name] = Buffer.from(/\.(trace|network)$/.test(name) ? redactedEvents(text) : redact(text));
  }
  return zipSync(files, { level: 1 });
}

export async function startTrace(context: BrowserContext): Promise<Tracing> {
  await context.tracing.start({ screenshots: true, snapshots: true });
  let isInStep = false;
  return {
    async traceStep(text) {
      if (isInStep) await context.tracing.groupEnd();
      await context.tracing.group(text);
      isInStep = true;
    },
    async finishTrace() {
      const folder = temporaryFolder();
      try {
        const path = join(folder.path, 'trace.zip');
        await context.tracing.stop({ path });
        return await withoutSecrets(readFileSync(path));
      } finally {
        await folder.close();
      }
    },
  };
}
