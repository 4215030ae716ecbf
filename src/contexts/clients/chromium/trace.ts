import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserContext } from 'playwright-core';
import type { Tracing } from '../../../screen/screen';
import { temporaryFolder } from '../../../support/processes/register-cleanup';
import { redactedTrace } from './trace-secrets';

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
        const { unzipSync, zipSync } = await import('fflate');
        return zipSync(redactedTrace(unzipSync(readFileSync(path))), { level: 1 });
      } finally {
        await folder.close();
      }
    },
  };
}
