import { redact } from '../contexts/secrets';
import { describeWarning, type Warning } from '../specs/drawing/drawing';

/** A name from a page or a drawing must not be able to steer the terminal. */
const printable = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');

export const say = (text: string): void => void process.stdout.write(`${printable(text)}\n`);

export const complain = (text: string): void => void process.stderr.write(`${printable(redact(text))}\n`);

export const sayJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value)}\n`);

export function warnAbout(warnings: readonly Warning[]): void {
  for (const warning of warnings) complain(`Warning: ${describeWarning(warning)}`);
}
