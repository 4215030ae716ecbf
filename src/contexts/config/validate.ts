import { InputError } from '../../support/errors';
import { nearest } from '../../support/text';
import { describeValue, isRecord } from '../../support/values';
import type { Target } from '../target';
import type { Config } from './config';

/** Throws if the value at `place` is wrong. */
type Check = (value: unknown, place: string) => void;

const must =
  (wanted: string, holds: (value: unknown) => boolean): Check =>
  (value, place) => {
    if (!holds(value)) throw new InputError(`${place} must be ${wanted}, but is ${describeValue(value)}`);
  };

const object = must('an object', isRecord);
const text = must('a string', (value) => typeof value === 'string' && value.trim() !== '');
const amount = must('a number of 0 or more', (value) => typeof value === 'number' && value >= 0 && value <= 1e8);
const flag = must('true or false', (value) => typeof value === 'boolean');
const side = must('a whole number above 0', (value) => Number.isInteger(value) && (value as number) > 0);
const kind =
  (example: string, method: string): Check =>
  (value, place) => {
    if (typeof value === 'function') throw new InputError(`${place} is a function. Call it, as in ${example}`);
    must(`a kind, such as ${example}`, () => isRecord(value) && typeof value[method] === 'function')(value, place);
  };
const clientKind = kind('chromiumClient()', 'open');

const listOf =
  (check: Check): Check =>
  (value, place) => {
    must('a list', Array.isArray)(value, place);
    (value as unknown[]).forEach((item, index) => check(item, `${place}[${index}]`));
  };

const mapOf =
  (check: Check): Check =>
  (value, place) => {
    object(value, place);
    for (const [key, item] of Object.entries(value as object)) check(item, `${place}["${key}"]`);
  };

export function checkKeys(value: object, known: readonly string[], place: string): void {
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown)
    throw new InputError(`${place} has the unknown key "${unknown}". Did you mean "${nearest(unknown, known)[0]}"?`);
}

const fields =
  <T>(checks: Record<keyof T & string, Check>, ...required: string[]): Check =>
  (value, place) => {
    object(value, place);
    checkKeys(value as object, Object.keys(checks), place);
    for (const [key, check] of Object.entries<Check>(checks)) {
      const found = (value as Record<string, unknown>)[key];
      if (found !== undefined || required.includes(key)) check(found, `${place}.${key}`);
    }
  };

const target = fields<Target>({
  server: kind('deployedServer({ url })', 'start'),
  client: clientKind,
  laterClients: clientKind,
  otherClients: listOf(clientKind),
  capabilities: listOf(text),
  shares: listOf(text),
  timeout: amount,
  optIn: flag,
});

const attribute = must(
  'the name of an attribute, such as "data-cy"',
  (value) => typeof value === 'string' && /^[a-z_][\w:.-]*$/i.test(value),
);
const role = fields({ role: text, name: text }, 'role');

const config = fields<Config>(
  {
    targets(value, place) {
      mapOf(target)(value, place);
      must('one target or more', () => Object.keys(value as object).length > 0)(value, place);
    },
    artifacts: mapOf((value, place) => (isRecord(value) ? role : text)(value, place)),
    testIdAttribute: (value, place) => (Array.isArray(value) ? listOf(attribute) : attribute)(value, place),
    viewport: fields({ width: side, height: side }, 'width', 'height'),
    tolerance: amount,
    timeout: amount,
    requestWait: amount,
    scrollToTap: flag,
    knownFaults: text,
    specsDir: text,
    outputDir: text,
  },
  'targets',
);

export function validateConfig(value: unknown, file: string): Config {
  config(value, `${file}: config`);
  return value as Config;
}
