// Checks the locale, time zone and time that a scenario asks for. A browser would ignore or guess at a wrong one.
import { InputError } from '../../support/errors';
import { describeValue } from '../../support/values';

const INSTANT = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

export function localeNamed(name: string): string {
  try {
    const [locale] = Intl.DateTimeFormat.supportedLocalesOf(name);
    if (locale) return locale;
  } catch {
    // It is not even the form of a language tag.
  }
  throw new InputError(`${describeValue(name)} is not a known locale. Give a language tag, such as "de-DE".`);
}

export function timeZoneNamed(name: string): string {
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: String(name) }).resolvedOptions();
    // Browsers take no bare offset. A zone that has been renamed keeps the name that was given.
    if (/^[a-z]/i.test(timeZone)) return timeZone.toLowerCase() === name.toLowerCase() ? timeZone : name;
  } catch {
    // There is no such zone.
  }
  throw new InputError(`${describeValue(name)} is not a known time zone. Give its IANA name, such as "Asia/Tokyo".`);
}

/** `Date.parse` would read a time with no offset in this machine's zone, and 30 February as a day in March. */
export function instantOf(time: string | Date): number {
  const day = INSTANT.exec(String(time))?.[1];
  const isExact = time instanceof Date || (!!day && new Date(day).toJSON()?.startsWith(day));
  const instant = isExact ? new Date(time).getTime() : NaN;
  if (!Number.isNaN(instant)) return instant;
  throw new InputError(
    `${describeValue(time)} is not a time. Give a date, a time and an offset, as in "2030-03-01T09:00:00Z" or "2030-03-01T18:00+09:00".`,
  );
}
