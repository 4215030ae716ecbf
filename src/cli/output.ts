import { redact } from '../support/secrets';
import { describeWarning, type Warning } from '../specs/drawing/drawing';

/** A name from a page or a drawing must not be able to steer the terminal. */
const printable = (text: string): string => redact(text).replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');

export const say = (text: string): void => void process.stdout.write(`${printable(text)}\n`);

export const complain = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

export function sayJson(value: unknown): void {
  const json = JSON.stringify(value, (_, each: unknown) => (typeof each === 'string' ? redact(each) : each));
  process.stdout.write(`${json}\n`);
}

export function warnAbout(warnings: readonly Warning[]): void {
  for (const warning of warnings) complain(`Warning: ${describeWarning(warning)}`);
}
