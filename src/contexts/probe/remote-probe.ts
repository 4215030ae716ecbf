import type { Probe, Snapshot } from '../../screen/probe/probe';
import { EnvironmentError, InputError, messageOf, missingCapability } from '../../support/errors';
import { describeValue, isRecord } from '../../support/values';
import { httpTo, slotAt } from '../servers/http';

function objectIn(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The other end of `serveProbe`, or of anything that speaks its protocol. */
export function remoteProbe(url: string, timeout: number): Required<Omit<Probe, 'close'>> {
  const http = httpTo(slotAt(url), timeout);
  const call = async (route: string, body?: unknown): Promise<Record<string, unknown>> => {
    const who = `The probe at ${http.url} (/${route})`;
    const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
    const exchange = async () => {
      const response = await http.fetch(`/${route}`, body === undefined ? {} : post);
      return { status: response.status, text: await response.text() };
    };
    const { status, text } = await exchange().catch((error: unknown) => {
      throw new EnvironmentError(`The probe did not answer: ${messageOf(error)}`);
    });
    const reply = status === 204 ? {} : objectIn(text);
    const isKeyboard = route === 'type' || route === 'press';
    if (isKeyboard && (status === 501 || status === 404)) throw missingCapability('keyboard', who);
    if (status === 501) throw Object.assign(new InputError(`${who} does not implement it.`), { notImplemented: true });
    if (status === 500 && (route === 'command' || isKeyboard) && typeof reply?.error === 'string')
      throw new Error(reply.error);
    if (status >= 300)
      throw new EnvironmentError(`${who} answered HTTP ${status}: ${describeValue(reply?.error ?? text)}`);
    if (!reply) throw new InputError(`${who} must answer with a JSON object, but sent ${describeValue(text)}`);
    return reply;
  };
  return {
    snapshot: async () => (await call('snapshot')) as unknown as Snapshot,
    resize: (viewport) => call('resize', viewport),
    tap: (point) => call('tap', point),
    type: (input) => call('type', input),
    press: (input) => call('press', input),
    command: async (name, input) => (await call('command', { name, input })).result,
  };
}

export const isNotImplemented = (error: unknown): boolean => error instanceof InputError && 'notImplemented' in error;
