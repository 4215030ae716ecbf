import { Refused, type GameApi, type GameView, type Mode, type Profile } from '../game-api';
import { legalMoves, type Square } from '../rules/reversi';

export interface State {
  readonly key: string;
  /** Once signed in. */
  readonly profile?: Profile;
  /** While a game is on screen. */
  readonly game?: GameView;
  readonly notice?: string;
}

export type Action =
  | { readonly do: 'type'; readonly key: string }
  | { readonly do: 'sign in' | 'go home' | 'refresh' }
  | { readonly do: 'start'; readonly mode: Mode }
  | { readonly do: 'open'; readonly id: string }
  | { readonly do: 'play'; readonly square: Square };

export const movesOnOffer = ({ position, you }: GameView): Square[] =>
  position.turn === you ? legalMoves(position) : [];

/** All of the client's logic. A renderer only draws its state and sends it actions. */
export class GameClient {
  state: State;
  /** Settles when every action so far is done. */
  idle: Promise<void> = Promise.resolve();
  onChange?: () => void;

  constructor(
    readonly api: GameApi,
    key = '',
  ) {
    this.state = { key };
  }

  /** One action at a time, so that a slow reply cannot overwrite a later one. */
  perform(action: Action): Promise<void> {
    const done = this.idle.then(async () => {
      try {
        this.state = { ...this.state, notice: undefined, ...(await this.changesFor(action)) };
      } catch (error) {
        this.state = {
          ...this.state,
          notice: error instanceof Refused ? error.message : 'The server cannot be reached',
        };
        if (!(error instanceof Refused)) throw error;
      } finally {
        this.onChange?.();
      }
    });
    this.idle = done.catch(() => undefined);
    return done;
  }

  private async changesFor(action: Action): Promise<Partial<State>> {
    const { key, game } = this.state;
    switch (action.do) {
      case 'type':
        return { key: action.key };
      case 'sign in':
      case 'go home':
        return { profile: await this.api.signIn(key), game: undefined };
      case 'start':
        return { game: await this.api.startGame(key, action.mode) };
      case 'open':
        return { game: await this.api.openGame(key, action.id) };
      case 'refresh':
        return { game: game && (await this.api.openGame(key, game.id)) };
      case 'play':
        return game && movesOnOffer(game).includes(action.square)
          ? { game: await this.api.play(key, game.id, action.square) }
          : {};
    }
  }
}
