import { describeWarning, type Warning } from '../specs/drawing/drawing';
import { printable } from '../support/printable';
import { redact } from '../support/secrets';

export const say = (text: string): void => void process.stdout.write(`${printable(text)}\n`);

export const complain = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

export function sayJson(value: unknown): void {
  const json = JSON.stringify(value, (_, each: unknown) => (typeof each === 'string' ? redact(each) : each));
  process.stdout.write(`${json}\n`);
}

export function warnAbout(warnings: readonly Warning[]): void {
  for (const warning of warnings) complain(`Warning: ${describeWarning(warning)}`);
}
