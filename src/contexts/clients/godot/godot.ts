import { clientOver } from '../../../screen/probe/probe-client';
import { InputError } from '../../../support/errors';
import { closedOnFailure } from '../../../support/resources';
import { checkCommands, type Commands } from '../../commands';
import { checkKeys } from '../../config/validate';
import type { ClientKind } from '../../target';
import type { ClientHandle } from '../../test-context';
import { serverUrlFor } from '../http-probe';
import { copyGame } from './game-copy';
import { startGame } from './running-game';

export interface GodotOptions {
  /** The folder that holds `project.godot`. */
  readonly project?: string;
  /** Or an exported `.pck` or `.zip`. */
  readonly pack?: string;
  /** Godot 3. By default it is `MULTIBOUND_GODOT`, or else `godot3` or `godot` on PATH. */
  readonly executablePath?: string;
  /** For the game, which also gets `SERVER_URL` if the target has a server. */
  readonly env?: Readonly<Record<string, string>>;
  readonly commands?: Commands<ClientHandle>;
}

/** An unchanged Godot 3 game, started afresh for each client. */
export function godotClient(options: GodotOptions): ClientKind {
  checkKeys(options, ['project', 'pack', 'executablePath', 'env', 'commands'], 'godotClient()');
  checkCommands(options.commands, 'godotClient()');
  const { project, pack, executablePath, env, commands } = options;
  if (!project === !pack) throw new InputError('godotClient() needs either a project or a pack');
  return {
    name: 'godot',
    capabilities: ['screen', 'resize', 'keyboard', 'text', 'controls', 'gestures', 'time'],
    layers: ["the client's own process"],
    shares: [],
    reportsSlotAnswers: true,
    commands,
    async open(setup) {
      const key = JSON.stringify(['godot', project, pack, executablePath]);
      const copy = await setup.worker.once(key, () => copyGame({ project, pack }, executablePath));
      const game = await startGame(copy, { SERVER_URL: await serverUrlFor(setup), ...env }, setup.patience);
      return closedOnFailure(game, async () => {
        // Taps and presses go event by event, so that a game that polls its input sees them.
        const probe = { ...game.probe, tap: undefined, press: undefined, command: undefined };
        const client = clientOver(probe, 2 * setup.patience, true);
        await client.resize?.(setup.viewport);
        return { ...client, close: () => game.close() };
      });
    },
  };
}
