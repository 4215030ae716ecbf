import type { Probe } from 'multibound/probe';
import type { GameApi } from '../game-api';
import { commandsFor } from './commands';
import { GameClient } from './game-client';
import { layout } from './layout';
import { nodeFor } from './probe-nodes';
import { actionAt, type Size } from './widget';

/** The real client and the real layout, with nothing drawn. */
export function headlessProbe(api: GameApi, viewport: Size): Probe {
  const client = new GameClient(api, 'guest');
  return {
    snapshot: () => ({
      viewport,
      nodes: layout(viewport, client.state).map((widget) => nodeFor(widget, widget.box)),
    }),
    resize: (size) => (viewport = size),
    async tap(point) {
      const action = actionAt(layout(viewport, client.state), point);
      if (action) await client.perform(action);
    },
    command: commandsFor(client),
  };
}
