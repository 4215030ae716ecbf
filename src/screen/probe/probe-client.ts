import { InputError } from '../../support/errors';
import type { Closable } from '../../support/resources';
import { answeredWithin } from '../../support/waiting';
import type { Probe, Snapshot } from '../probe/probe';
import type { Measurement, Screen, Typing } from '../screen';
import { layoutOfProbe } from './probe-shapes';
import { probesNameFor } from './probes-name';

export const PROBE_IS_MOVING = 'the probe says that it is moving';

function measurementFrom(snapshot: Snapshot, source: string): Measurement {
  return { layout: layoutOfProbe(snapshot, source), moving: snapshot.moving ? PROBE_IS_MOVING : undefined };
}

/** A client that is nothing but a probe. */
export function clientOver(probe: Probe, timeout: number): Screen & Closable {
  const ask = async <Method extends keyof Probe>(
    method: Method,
    ...args: Parameters<Required<Probe>[Method]>
  ): Promise<unknown> => {
    const call = probe[method] as ((...args: unknown[]) => unknown) | undefined;
    if (typeof call !== 'function') throw new InputError(`This step needs the probe's ${method}(), and it has none.`);
    const answer = call.apply(probe, args);
    return answer instanceof Promise ? answeredWithin(timeout, `The probe's ${method}()`, answer) : answer;
  };
  const type: Typing['type'] = async ({ name, point }, text) => {
    if (probe.tap) await ask('tap', point);
    const { shapes } = (await ask('snapshot')) as Snapshot;
    await ask('type', { name: probesNameFor(name, shapes), text });
    return undefined;
  };
  return {
    type: probe.type && type,
    press: probe.press && (async (keys) => void (await ask('press', { key: keys.join('+') }))),
    measure: async () => measurementFrom((await ask('snapshot')) as Snapshot, "The probe's snapshot"),
    resize: async (viewport) => void (await ask('resize', viewport)),
    tap: async (point) => void (await ask('tap', point)),
    command: (name, input) => ask('command', name, input),
    close: async () => void (probe.close && (await ask('close'))),
  };
}
