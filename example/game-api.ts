import type { Colour, Position, Square } from './rules/reversi';

export type Mode = 'single player' | 'multiplayer';

export interface Profile {
  readonly latestGameId?: string;
}

export interface GameView {
  readonly id: string;
  readonly mode: Mode;
  readonly position: Position;
  readonly you: Colour;
  readonly hasOpponent: boolean;
}

/** Whoever knows a player's `key` is that player, on any device. */
export interface GameApi {
  signIn(key: string): Promise<Profile>;
  startGame(key: string, mode: Mode): Promise<GameView>;
  /** Takes the open seat of a multiplayer game, if the player has none. */
  openGame(key: string, id: string): Promise<GameView>;
  play(key: string, id: string, square: Square): Promise<GameView>;
}

/** The server understood the request, and says no. */
export class Refused extends Error {}
