import type { IWorldOptions } from '@cucumber/cucumber';
import { resolve } from 'node:path';
import type { Reporter } from '../../contexts/scenario/reporter';
import { NOTE_MEDIA_TYPE, REPORTING_VARIABLE, UPDATE_PARAMETER, type Note, type Reporting } from './notes';

export const reporting = JSON.parse(process.env[REPORTING_VARIABLE] ?? 'null') as Reporting | null;

/** Log lines are for people who read Cucumber's own reports. Notes are for ours. */
export function reporterFor({ attach, log, parameters }: IWorldOptions): Reporter {
  const note = (content: Note): void => void attach(JSON.stringify(content), NOTE_MEDIA_TYPE);
  const isUpdating = !!reporting?.update && !!(parameters as Record<string, unknown>)[UPDATE_PARAMETER];
  return {
    failure({ drawings, message, fullMessage, causes }) {
      for (const { svg, path } of drawings) {
        if (reporting) note({ drawing: { path, file: resolve(path) } });
        // As a Buffer, or the HTML report shows its source in place of the picture.
        else void attach(Buffer.from(svg), { mediaType: 'image/svg+xml', fileName: path });
      }
      if (!reporting || message === fullMessage) return;
      note({ abridged: { message, fullMessage, causes: causes.map(({ text }) => text) } });
    },
    warning(warning) {
      void log(`Warning: ${warning}`);
      note({ warning });
    },
    print(text) {
      void log(text);
      process.stdout.write(`\n${text}\n`);
    },
    notApplicable(reason) {
      void log(`Not applicable: ${reason}`);
      note({ notApplicable: reason });
    },
    slack: reporting?.slack ? (slack) => note({ slack }) : undefined,
    observation: isUpdating ? (observation) => note({ observation }) : undefined,
    password(password) {
      if (reporting) note({ password });
    },
    evidence({ clues, screenshot, tracePath }) {
      // Cucumber prints plain text under the failed step, and a log line only in its HTML report.
      if (clues.length > 0) void attach(clues.join('\n'), 'text/plain');
      if (reporting) note({ clues, tracePath });
      if (!screenshot) return;
      const { path, png } = screenshot;
      if (reporting) note({ screenshot: { path, file: resolve(path) } });
      else void attach(Buffer.from(png), { mediaType: 'image/png', fileName: path });
    },
    usage(usage) {
      if (reporting && (usage.clientUnused || usage.slotAnswered)) note(usage);
    },
  };
}
