// A trace holds request headers, form posts and whatever was typed. This takes the secrets out of its files.
import { isUtf8 } from 'node:buffer';
import type { TextKind } from '../../../support/secret-finder';
import { HIDDEN, knowsPasswords, redactAs } from '../../../support/secrets';
import { isRecord } from '../../../support/values';

type Files = Record<string, Uint8Array>;

/** The parts of a line that say what a page sent: a request, or a message on a WebSocket. */
interface TraceEvent {
  readonly type?: string;
  readonly opcode?: number;
  readonly callId?: string;
  readonly method?: string;
  readonly params?: { readonly method?: string };
  readonly snapshot?: { readonly _resourceType?: string; readonly request?: { readonly postData?: object } };
}

const EVENTS = /\.(trace|network)$|^resources\/[\da-f]{32}\.jsonl$/;
const MEDIA = /\.(jpe?g|png|gif|webp|avif|ico|woff2?|ttf|otf|mp[34]|webm|wasm)$/;
const HASH = /[\da-f]{40}/g;
const BINARY_MESSAGE = 2;
/** The viewer finds pages, styles and pictures by their URL, so theirs must read the same all through the trace. */
const SENT_BY_SCRIPT = /^(fetch|xhr|ping|eventsource|websocket|other)$/;
/** Their values are the format's own words, or the names of fields. */
const LABELS = new Set(['type', 'name', 'method']);

const FIELD_VALUE = '__playwright_value_';

const hashesIn = (text: string): string[] => text.match(HASH) ?? [];

/** Only a line feed ends a line. JSON leaves U+2028 as it is, and a regular expression would break there. */
const linesOf = (bytes: Uint8Array): string[] => Buffer.from(bytes).toString().split('\n');

function eventIn(line: string): TraceEvent | undefined {
  try {
    return (JSON.parse(line) as TraceEvent | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Only values change, so that a secret such as "type" cannot break the format. */
function redactedValues(value: unknown, kind: TextKind, sent?: object): unknown {
  if (typeof value === 'string') return redactAs(kind, value);
  if (Array.isArray(value)) return value.map((each) => redactedValues(each, kind, sent));
  if (!isRecord(value)) return value;
  const inner = value === sent ? 'request' : kind;
  const kindOf = (key: string): TextKind => {
    // A snapshot between two keys holds the start of what is being typed, as a request may.
    if (key === FIELD_VALUE) return 'request';
    return LABELS.has(key) ? 'value' : inner;
  };
  const isPasswordField = FIELD_VALUE in value && value.type === 'password';
  const fields = isPasswordField ? { ...value, [FIELD_VALUE]: HIDDEN } : value;
  return Object.fromEntries(
    Object.entries(fields).map(([key, each]) => [key, redactedValues(each, kindOf(key), sent)]),
  );
}

function redactedEvent(event: TraceEvent): unknown {
  const { type, opcode, snapshot } = event;
  if (type === 'send' && opcode === BINARY_MESSAGE && knowsPasswords()) return { ...event, data: btoa(HIDDEN) };
  const request = SENT_BY_SCRIPT.test(snapshot?._resourceType ?? '') ? snapshot?.request : undefined;
  return redactedValues(event, 'value', type === 'send' ? event : request);
}

const sendsKey = ({ method = '', params }: TraceEvent): boolean =>
  /^keyboard/.test(method) || params?.method === 'Input.dispatchKeyEvent';

function redactedLines(lines: readonly string[]): string[] {
  const events = lines.map(eventIn);
  // Each key is a call of its own, so no search would find the password that they spell.
  const keys = knowsPasswords() ? events.filter((event) => event && sendsKey(event)) : [];
  const keyCalls = new Set(keys.flatMap((event) => event?.callId ?? []));
  return events.flatMap((event, index) => {
    if (!event) return redactAs('message', lines[index]!);
    return keyCalls.has(event.callId ?? '') ? [] : JSON.stringify(redactedEvent(event));
  });
}

function redactedIn(encoding: BufferEncoding, kind: TextKind, bytes: Buffer): Buffer {
  const text = bytes.toString(encoding);
  const safe = redactAs(kind, text);
  return safe === text ? bytes : Buffer.from(safe, encoding);
}

function redactedBody(name: string, bytes: Buffer, wasSent: boolean): Buffer {
  const kind = wasSent ? 'request' : 'message';
  if (isUtf8(bytes) && !bytes.includes(0)) return redactedIn('utf8', kind, bytes);
  // It may be compressed, or in any encoding, so no search could show that it holds no password.
  if (wasSent && knowsPasswords()) return Buffer.from(HIDDEN);
  if (MEDIA.test(name)) return bytes;
  // Latin-1 gives every byte back as it was.
  return redactedIn('utf16le', kind, redactedIn('latin1', kind, bytes));
}

function hashesOfSentBodies(files: Files): Set<string> {
  const lines = Object.entries(files).flatMap(([name, bytes]) => (name.endsWith('.network') ? linesOf(bytes) : []));
  return new Set(lines.flatMap((line) => hashesIn(JSON.stringify(eventIn(line)?.snapshot?.request?.postData ?? ''))));
}

export function redactedTrace(files: Files): Files {
  const sent = hashesOfSentBodies(files);
  // A body is named by its hash, against which a guess at the secret could be checked.
  const newNames = new Map<string, string>();
  const renamed = (text: string): string => text.replace(HASH, (hash) => newNames.get(hash) ?? hash);
  const safe: Files = {};
  for (const [name, bytes] of Object.entries(files).filter(([name]) => !EVENTS.test(name))) {
    const [hash = ''] = hashesIn(name);
    const body = redactedBody(name, Buffer.from(bytes), sent.has(hash));
    if (!body.equals(bytes) && !newNames.has(hash)) newNames.set(hash, `redacted-${newNames.size}`);
    safe[renamed(name)] = body;
  }
  for (const [name, bytes] of Object.entries(files).filter(([name]) => EVENTS.test(name))) {
    safe[name] = Buffer.from(redactedLines(linesOf(bytes).map(renamed)).join('\n'));
  }
  return safe;
}
