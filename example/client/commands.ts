import { Refused } from '../game-api';
import type { GameClient } from './game-client';

/** The game's own test commands. They are the same behind every probe. */
export function commandsFor(client: GameClient): (name: string, input: unknown) => Promise<unknown> {
  const commands: Record<string, (input: string) => unknown> = {
    'sign in': (key) => client.perform({ do: 'type', key }).then(() => client.perform({ do: 'sign in' })),
    'continue game': (id) => client.perform({ do: 'open', id }),
    'current game': () => client.state.game?.id,
    // Goes round the client's own check of the move, as a cheat would.
    'spoof move': (square) =>
      client.api.play(client.state.key, client.state.game!.id, square).catch((error: unknown) => {
        if (!(error instanceof Refused)) throw error;
      }),
  };
  return async (name, input) => {
    await client.idle;
    const command = commands[name];
    if (!command) throw new Error(`The game has no command "${name}"`);
    return command(input as string);
  };
}
