import { InputError } from '../../support/errors';
import type { Slot } from '../../support/network/slot';
import { Resources } from '../../support/resources';
import { unmetNeeds } from '../capabilities';
import { targetNamed, type Settings } from '../config/config';
import { loadSettings } from '../config/load-config';
import { slotAt } from '../servers/http';
import type { Target } from '../target';

/** What a worker's scenarios share. */
export interface WorkerSetup {
  readonly settings: Settings;
  readonly targetName: string;
  readonly target: Target;
  readonly worker: Resources;
  /** The deployment that the gate is judging. */
  readonly slot?: Slot;
  /** Keeps a trace of each scenario that fails. */
  readonly trace?: boolean;
}

/** How the gate hands its slot to the processes that run the targets, as JSON. */
export const SLOT_VARIABLE = 'MULTIBOUND_GATE_SLOT';

function gateSlot(): Slot | undefined {
  const json = process.env[SLOT_VARIABLE];
  return json ? (JSON.parse(json) as Slot) : undefined;
}

export function aimedAt(slot: Slot, target: Target, name: string): Target {
  const server = target.server?.aimedAt?.({ ...slotAt(slot.url, slot.headers), stayInSlot: slot.stayInSlot ?? true });
  if (server) return { ...target, server };
  throw new InputError(
    `The target "${name}" would not reach the deployment, so it cannot be a gate. It needs a childProcessServer or a deployedServer.`,
  );
}

export const firstTargetOf = ({ targets }: Settings): string => Object.keys(targets)[0]!;

export function setUpWorker(name: string | undefined): WorkerSetup {
  const settings = loadSettings();
  const targetName = name ?? firstTargetOf(settings);
  const target = targetNamed(settings, targetName);
  const slot = gateSlot();
  return {
    settings,
    targetName,
    target: slot ? aimedAt(slot, target, targetName) : target,
    slot,
    worker: new Resources(),
  };
}

export const needsUnmetOn = ({ target, settings }: WorkerSetup, tags: readonly string[]): string[] =>
  unmetNeeds(tags, target, Object.values(settings.targets));
