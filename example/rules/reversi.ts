export type Colour = 'dark' | 'light';

/** A column letter and a row number, from `a1` at the top left. */
export type Square = string;

export interface Position {
  readonly size: number;
  readonly discs: Readonly<Record<Square, Colour>>;
  /** Null once neither player can move. */
  readonly turn: Colour | null;
}

const DIRECTIONS = [-1, 0, 1]
  .flatMap((across) => [-1, 0, 1].map((down) => [across, down] as const))
  .filter(([a, d]) => a || d);

export const squareAt = (column: number, row: number): Square => `${String.fromCharCode(97 + column)}${row + 1}`;

export const squaresOf = (size: number): Square[] =>
  Array.from({ length: size * size }, (_, i) => squareAt(i % size, Math.floor(i / size)));

const opponentOf = (colour: Colour): Colour => (colour === 'dark' ? 'light' : 'dark');

export function opening(size: number): Position {
  const [low, high] = [size / 2 - 1, size / 2];
  const discs = {
    [squareAt(low, low)]: 'light',
    [squareAt(high, high)]: 'light',
    [squareAt(low, high)]: 'dark',
    [squareAt(high, low)]: 'dark',
  } as const;
  return { size, discs, turn: 'dark' };
}

/** The discs that a move would turn over. A move that turns none is not allowed. */
export function flipsFor({ size, discs, turn }: Position, square: Square): Square[] {
  const index = squaresOf(size).indexOf(square);
  if (!turn || index === -1 || discs[square]) return [];
  return DIRECTIONS.flatMap(([across, down]) => {
    const along = (steps: number): Square =>
      squareAt((index % size) + across * steps, Math.floor(index / size) + down * steps);
    const run: Square[] = [];
    while (discs[along(run.length + 1)] === opponentOf(turn)) run.push(along(run.length + 1));
    return discs[along(run.length + 1)] === turn ? run : [];
  });
}

export const legalMoves = (position: Position): Square[] =>
  squaresOf(position.size).filter((square) => flipsFor(position, square).length > 0);

/** A player who then cannot move passes. */
export function afterMove(position: Position, square: Square): Position {
  const mover = position.turn!;
  const taken = Object.fromEntries([square, ...flipsFor(position, square)].map((each) => [each, mover]));
  const next = { ...position, discs: { ...position.discs, ...taken } };
  return { ...next, turn: [opponentOf(mover), mover].find((turn) => legalMoves({ ...next, turn }).length > 0) ?? null };
}

export const scoreOf = ({ discs }: Position, colour: Colour): number =>
  Object.values(discs).filter((disc) => disc === colour).length;

export const greediestMove = (position: Position): Square =>
  legalMoves(position).reduce((best, square) =>
    flipsFor(position, square).length > flipsFor(position, best).length ? square : best,
  );
