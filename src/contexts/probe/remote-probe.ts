import type { Snapshot } from '../../screen/probe/probe';
import { NotImplemented, ScreenshotFailed, type WholeProbe } from '../../screen/probe/probe-input';
import { EnvironmentError, InputError, messageOf, missingCapability } from '../../support/errors';
import { describeValue, isRecord } from '../../support/values';
import { httpTo, slotAt } from '../servers/http';

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47];

function objectIn(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The other end of `serveProbe`, or of anything that speaks its protocol. */
export function remoteProbe(url: string, timeout: number): WholeProbe {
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
    const isKeyboard = route === 'type' || route === 'press' || route === 'key';
    // A probe that was written before these routes existed answers 404.
    const isMissing = status === 501 || (status === 404 && /^(type|press|key|pointer|tap|time)$/.test(route));
    const capability = isKeyboard ? 'keyboard' : { pointer: 'gestures', time: 'time' }[route];
    if (isMissing)
      throw new NotImplemented(
        capability ? missingCapability(capability, who).message : `${who} does not implement it.`,
      );
    if (status === 500 && (route === 'command' || isKeyboard) && typeof reply?.error === 'string')
      throw new Error(reply.error);
    if (status >= 300)
      throw new EnvironmentError(`${who} answered HTTP ${status}: ${describeValue(reply?.error ?? text)}`);
    if (!reply) throw new InputError(`${who} must answer with a JSON object, but sent ${describeValue(text)}`);
    return reply;
  };
  async function screenshot(): Promise<Uint8Array> {
    const response = await http.fetch('/screenshot');
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (response.ok && PNG_SIGNATURE.every((byte, index) => bytes[index] === byte)) return bytes;
    const reason = response.status === 500 ? objectIn(new TextDecoder().decode(bytes))?.error : undefined;
    const problem = `The probe at ${http.url} (/screenshot) sent no PNG, but HTTP ${response.status}`;
    throw reason ? new ScreenshotFailed(`${problem}: ${describeValue(reason)}`) : new NotImplemented(`${problem}.`);
  }

  return {
    snapshot: async () => (await call('snapshot')) as unknown as Snapshot,
    resize: (viewport) => call('resize', viewport),
    tap: (point) => call('tap', point),
    type: (input) => call('type', input),
    press: (input) => call('press', input),
    pointer: (event) => call('pointer', event),
    key: (event) => call('key', event),
    time: (change) => call('time', change),
    screenshot,
    command: async (name, input) => (await call('command', { name, input })).result,
  };
}
