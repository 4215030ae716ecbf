import type { Probe } from 'multibound/probe';
import type { GameApi } from '../game-api';
import { commandsFor } from './commands';
import { GameClient } from './game-client';
import { layout } from './layout';
import { actionAt, type Size } from './widget';

/** The real client and the real layout, with nothing drawn. */
export function headlessProbe(api: GameApi, viewport: Size): Probe {
  const client = new GameClient(api, 'guest');
  return {
    snapshot: () => ({
      viewport,
      shapes: Object.fromEntries(layout(viewport, client.state).map(({ name, box }) => [name, box])),
    }),
    resize: (size) => (viewport = size),
    async tap(point) {
      const action = actionAt(layout(viewport, client.state), point);
      if (action) await client.perform(action);
    },
    command: commandsFor(client),
  };
}
