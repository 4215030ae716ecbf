import { exposeProbe } from 'multibound/probe';
import { commandsFor } from '../client/commands';
import { GameClient, type Action } from '../client/game-client';
import { httpApi } from '../client/http-api';
import { layout } from '../client/layout';
import { domRenderer } from './dom-renderer';
import { webglRenderer } from './webgl-renderer';

const REFRESH_INTERVAL = 1000;

const key = localStorage.getItem('key') ?? `player-${crypto.getRandomValues(new Uint32Array(1))[0]!.toString(36)}`;
const client = new GameClient(httpApi({ fetch: (path, init) => fetch(`.${path}`, init) }), key);
const perform = (action: Action): void => void client.perform(action).catch(console.error);
const renderer = (location.search.includes('webgl') ? webglRenderer : domRenderer)(perform);
let invitation = location.hash.slice(1);

function draw(): void {
  const viewport = { width: innerWidth, height: innerHeight };
  renderer.draw(layout(viewport, client.state), viewport);
}

client.onChange = () => {
  const { key: current, profile, game } = client.state;
  draw();
  if (!profile) return;
  localStorage.setItem('key', current);
  if (invitation) perform({ do: 'open', id: invitation });
  invitation = '';
  // The address of a multiplayer game is its invitation.
  history.replaceState(
    null,
    '',
    location.pathname + location.search + (game?.mode === 'multiplayer' ? `#${game.id}` : ''),
  );
};

setInterval(() => {
  const { game } = client.state;
  if (game?.position.turn && game.position.turn !== game.you) perform({ do: 'refresh' });
}, REFRESH_INTERVAL);

addEventListener('resize', draw);
draw();
exposeProbe({ ...renderer.probe, command: commandsFor(client) });
