// The process in which `multibound run` runs one target. It sends Cucumber's messages to its parent.
import { loadConfiguration, runCucumber, type IRunConfiguration } from '@cucumber/cucumber/api';
import { PassThrough } from 'node:stream';
import { UPDATE_PARAMETER } from '../../steps/support/notes';
import { messageOf } from '../../support/errors';
import { takeChannel } from '../parent-channel';
import { patternFor, type Selection } from '../selection';
import { onPluginProblem, type Envelope } from './messages';
import { profileFor, type Profile } from './profiles';

export interface Assignment extends Selection {
  readonly target: string;
  readonly isGate?: boolean;
  readonly update?: boolean;
  /** Loads the steps and matches them, but runs no step or hook. */
  readonly dryRun?: boolean;
  readonly parallel?: number;
  readonly shard?: string;
}

export interface TargetMessage {
  readonly envelope?: Envelope;
  readonly problem?: string;
}

const tell = takeChannel<TargetMessage>();

const isOurs = ({ plugin = [] }: Profile): boolean => plugin.some((each) => each.endsWith('/runs/cucumber/plugin.js'));

/** The target's own profile, else the default one. A suite that has not joined through `profiles` is joined here. */
async function configure(assignment: Assignment): Promise<IRunConfiguration> {
  const { target, tags, names = [], paths = [], parallel, shard, isGate, update, dryRun } = assignment;
  const { useConfiguration: own } = await loadConfiguration({ profiles: [target] }).catch((error: unknown) => {
    if (!/Requested profile .* doesn't exist/.test(messageOf(error))) throw error;
    return loadConfiguration();
  });
  const joined = isOurs(own) ? own : profileFor(target, own);
  const provided: Profile = {
    ...joined,
    tags: [own.tags, tags].flatMap((each) => (each ? `(${each})` : [])).join(' and '),
    ...(names.length > 0 && { name: names.map(patternFor) }),
    ...(paths.length > 0 && { paths: [...paths] }),
    ...(parallel && { parallel }),
    ...(shard && { shard }),
    ...(dryRun && { dryRun, parallel: 0 }),
    // A release that is right one time in three is not proven.
    ...(isGate && { retry: 0, retryTagFilter: '' }),
    // Our reports take their place, and keep secrets out.
    format: ['summary'],
    publish: false,
    worldParameters: { ...joined.worldParameters, target, ...(update && { [UPDATE_PARAMETER]: true }) },
    pluginOptions: {
      ...joined.pluginOptions,
      multibound: { ...(joined.pluginOptions?.multibound as object), quiet: true, selection: { names, paths } },
    },
  };
  return (await loadConfiguration({ file: false, provided })).runConfiguration;
}

async function main(): Promise<void> {
  onPluginProblem((problem) => tell({ problem }));
  try {
    const configuration = await configure(JSON.parse(process.argv[2]!) as Assignment);
    await runCucumber(configuration, { stdout: new PassThrough().resume() }, (envelope) => tell({ envelope }));
  } catch (error) {
    tell({ problem: messageOf(error) });
  }
  // Once all is sent, since a timer left by the app under test would keep the process alive.
  tell({}, () => process.exit(0));
}

void main();
