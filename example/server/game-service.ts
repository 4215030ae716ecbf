import { createHash, randomUUID } from 'node:crypto';
import { Refused, type GameApi, type GameView, type Mode, type Profile } from '../game-api';
import { afterMove, greediestMove, legalMoves, opening, type Position, type Square } from '../rules/reversi';
import type { Store } from './stores';

interface Game {
  readonly id: string;
  readonly mode: Mode;
  readonly dark: string;
  readonly light?: string;
  readonly position: Position;
}

const BOARD_SIZE = 6;
const COMPUTER = 'computer';

function playerFor(key: string): string {
  if (typeof key !== 'string' || key.trim().length < 4) throw new Refused('A player key has 4 letters or more');
  return createHash('sha256').update(key.trim()).digest('hex');
}

export class GameService implements GameApi {
  constructor(private readonly store: Store) {}

  async signIn(key: string): Promise<Profile> {
    return (this.store.get(`player ${playerFor(key)}`) as Profile | undefined) ?? {};
  }

  async startGame(key: string, mode: Mode): Promise<GameView> {
    if (mode !== 'single player' && mode !== 'multiplayer') throw new Refused('No such kind of game');
    const dark = playerFor(key);
    const light = mode === 'single player' ? COMPUTER : undefined;
    return this.save({ id: randomUUID(), mode, dark, light, position: opening(BOARD_SIZE) }, dark);
  }

  async openGame(key: string, id: string): Promise<GameView> {
    const [player, game] = [playerFor(key), this.load(id)];
    if (player === game.dark || player === game.light) return viewOf(game, player);
    if (game.light) throw new Refused('That game is full');
    return this.save({ ...game, light: player }, player);
  }

  async play(key: string, id: string, square: Square): Promise<GameView> {
    const [player, game] = [playerFor(key), this.load(id)];
    const { turn } = game.position;
    if (!turn || game[turn] !== player) throw new Refused('It is not your turn');
    if (!legalMoves(game.position).includes(square)) throw new Refused('That move turns no disc');
    let position = afterMove(game.position, square);
    while (position.turn && game[position.turn] === COMPUTER) position = afterMove(position, greediestMove(position));
    return this.save({ ...game, position }, player);
  }

  private load(id: string): Game {
    const game = /^[\da-f-]{36}$/.test(id) && (this.store.get(`game ${id}`) as Game | undefined);
    if (!game) throw new Refused('No such game');
    return game;
  }

  private save(game: Game, player: string): GameView {
    this.store.set(`game ${game.id}`, game);
    this.store.set(`player ${player}`, { latestGameId: game.id });
    return viewOf(game, player);
  }
}

function viewOf({ id, mode, position, dark, light }: Game, player: string): GameView {
  return { id, mode, position, you: player === dark ? 'dark' : 'light', hasOpponent: !!light };
}
