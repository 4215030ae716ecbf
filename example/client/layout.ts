import type { GameView, Profile } from '../game-api';
import { scoreOf, squaresOf, type Colour } from '../rules/reversi';
import { movesOnOffer, type State } from './game-client';
import type { Box, Size, Widget } from './widget';

interface Frame {
  readonly home: Box;
  readonly title: Box;
  readonly board: Box;
  readonly status: Box;
  menuRow(index: number): Box;
  score(index: number): Box;
}

const squareAround = (x: number, y: number, side: number): Box => ({
  x: x - side / 2,
  y: y - side / 2,
  width: side,
  height: side,
});

const shrunk = ({ x, y, width }: Box, share: number): Box => squareAround(x + width / 2, y + width / 2, width * share);

function portrait({ width: w, height: h }: Size): Frame {
  return {
    home: { x: 0.05 * w, y: 0.03 * h, width: 0.24 * w, height: 0.06 * h },
    title: { x: 0.15 * w, y: 0.2 * h, width: 0.7 * w, height: 0.13 * h },
    menuRow: (index) => ({ x: 0.15 * w, y: (0.42 + 0.12 * index) * h, width: 0.7 * w, height: 0.08 * h }),
    board: squareAround(0.5 * w, 0.54 * h, Math.min(0.9 * w, 0.56 * h)),
    score: (index) => squareAround((0.38 + 0.24 * index) * w, 0.18 * h, 0.075 * h),
    status: { x: 0.1 * w, y: 0.86 * h, width: 0.8 * w, height: 0.06 * h },
  };
}

function landscape({ width: w, height: h }: Size): Frame {
  return {
    home: { x: 0.03 * w, y: 0.06 * h, width: 0.12 * w, height: 0.13 * h },
    title: { x: 0.08 * w, y: 0.3 * h, width: 0.36 * w, height: 0.26 * h },
    menuRow: (index) => ({ x: 0.54 * w, y: (0.22 + 0.21 * index) * h, width: 0.36 * w, height: 0.14 * h }),
    board: squareAround(0.68 * w, 0.5 * h, Math.min(0.54 * w, 0.88 * h)),
    score: (index) => squareAround((0.14 + 0.13 * index) * w, 0.44 * h, 0.08 * w),
    status: { x: 0.03 * w, y: 0.6 * h, width: 0.35 * w, height: 0.12 * h },
  };
}

const signIn = ({ menuRow }: Frame, key: string): Widget[] => [
  { name: 'player key', box: menuRow(0), look: 'field', text: key },
  { name: 'sign in', box: menuRow(1), look: 'primary', text: 'Sign in', action: { do: 'sign in' } },
];

function mainMenu({ menuRow }: Frame, { latestGameId: id }: Profile): Widget[] {
  const entries: Omit<Widget, 'box'>[] = [
    {
      name: 'new single player game',
      look: 'primary',
      text: 'Play the computer',
      action: { do: 'start', mode: 'single player' },
    },
    {
      name: 'new multiplayer game',
      look: 'button',
      text: 'Play a friend',
      action: { do: 'start', mode: 'multiplayer' },
    },
  ];
  if (id) entries.push({ name: 'resume game', look: 'button', text: 'Resume', action: { do: 'open', id } });
  return entries.map((entry, index) => ({ ...entry, name: `main menu ${entry.name}`, box: menuRow(index) }));
}

function board(frame: Frame, game: GameView): Widget[] {
  const { size, discs } = game.position;
  const grid = shrunk(frame.board, 0.96);
  const side = grid.width / size;
  const offered = movesOnOffer(game);
  const squares = squaresOf(size).flatMap((square, index): Widget[] => {
    const cell = {
      x: grid.x + (index % size) * side,
      y: grid.y + Math.floor(index / size) * side,
      width: side,
      height: side,
    };
    const disc = discs[square];
    const widgets: Widget[] = [
      { name: `square ${square}`, box: shrunk(cell, 0.94), look: 'square', action: { do: 'play', square } },
    ];
    if (disc) widgets.push({ name: `${disc} disc ${square}`, box: shrunk(cell, 0.76), look: disc });
    if (offered.includes(square)) widgets.push({ name: `hint ${square}`, box: shrunk(cell, 0.2), look: 'hint' });
    return widgets;
  });
  const scores = (['dark', 'light'] as Colour[]).map((colour, index) => {
    return {
      name: `${colour} score`,
      box: frame.score(index),
      look: colour,
      text: String(scoreOf(game.position, colour)),
    };
  });
  return [{ name: 'board', box: frame.board, look: 'board' }, ...squares, ...scores];
}

function statusOf({ position, you, hasOpponent }: GameView): string {
  if (position.turn === you) return 'Your turn';
  if (position.turn) return hasOpponent ? 'Their turn' : 'Send the address to a friend';
  const lead = 2 * scoreOf(position, you) - Object.keys(position.discs).length;
  return lead > 0 ? 'You win' : lead < 0 ? 'You lose' : 'A draw';
}

/** The one place that decides where things go. Every client and renderer draws what this returns. */
export function layout(viewport: Size, { key, profile, game, notice }: State): Widget[] {
  const frame = viewport.height >= viewport.width ? portrait(viewport) : landscape(viewport);
  const title: Widget = { name: 'title', box: frame.title, look: 'title', text: 'Reversi' };
  const home: Widget = {
    name: 'application return to main menu',
    box: frame.home,
    look: 'button',
    text: 'Home',
    action: { do: 'go home' },
  };
  const text = notice ?? (game ? statusOf(game) : profile ? 'Trap discs to turn them' : 'Type a key, or keep this one');
  const status: Widget = { name: `status ${text.toLowerCase()}`, box: frame.status, look: 'note', text };
  if (!profile) return [title, ...signIn(frame, key), status];
  return game ? [home, ...board(frame, game), status] : [home, title, ...mainMenu(frame, profile), status];
}
