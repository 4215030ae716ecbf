import { InputError, missingCapability } from '../../support/errors';
import { checkCommands, commandNamed, type Commands, unknownCommand } from '../commands';
import { checkKeys } from '../config/validate';
import type { ClientKind } from '../target';
import { connectionFor } from './connection';

export interface ApiClientOptions<Api> {
  /** Each gets the server's API, on a connection with this client's cookies. */
  readonly commands?: Commands<Api>;
}

const NAME = 'api';

/** A client with no screen, which does its commands through the server's API. */
export function apiClient<Api>(options: ApiClientOptions<Api> = {}): ClientKind<Api> {
  checkKeys(options, ['commands'], 'apiClient()');
  checkCommands(options.commands, 'apiClient()');
  const { commands = {} } = options;
  const refuse = (): Promise<never> => Promise.reject(missingCapability('screen', 'An api client'));
  return {
    name: NAME,
    capabilities: ['cookies'],
    layers: [],
    shares: [],
    reportsSlotAnswers: true,
    async open(setup) {
      if (!setup.server) throw new InputError('apiClient() needs a server in its target.');
      const { api, cookies, sessions, close } = connectionFor(setup);
      async function command(name: string, input: unknown): Promise<unknown> {
        const run = commandNamed(commands, name);
        if (!run) throw new InputError(unknownCommand(commands, name, NAME));
        return run(api, input);
      }
      return { measure: refuse, tap: refuse, command, cookies, close, ...sessions };
    },
  };
}
