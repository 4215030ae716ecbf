import type { Action } from './game-client';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Box extends Point, Size {}

/** `roundness` and `textSize` are shares of the box's shorter side. */
export const LOOKS = {
  title: { fill: '#00000000', ink: '#f4efe2', roundness: 0, textSize: 0.62 },
  note: { fill: '#00000000', ink: '#a9c2bc', roundness: 0, textSize: 0.42 },
  field: { fill: '#0a1a1dff', ink: '#f4efe2', roundness: 0.2, textSize: 0.34 },
  primary: { fill: '#f2b84bff', ink: '#1d1a12', roundness: 0.25, textSize: 0.3 },
  button: { fill: '#23474dff', ink: '#f4efe2', roundness: 0.25, textSize: 0.3 },
  board: { fill: '#0d3b2eff', ink: '', roundness: 0.035, textSize: 0 },
  square: { fill: '#1f8a63ff', ink: '', roundness: 0.1, textSize: 0 },
  hint: { fill: '#f2b84bff', ink: '', roundness: 0.5, textSize: 0 },
  dark: { fill: '#14181cff', ink: '#f4efe2', roundness: 0.5, textSize: 0.42 },
  light: { fill: '#f4efe2ff', ink: '#14181c', roundness: 0.5, textSize: 0.42 },
} as const;

export interface Widget {
  readonly name: string;
  readonly box: Box;
  readonly look: keyof typeof LOOKS;
  readonly text?: string;
  readonly action?: Action;
}

export const radiusOf = ({ box, look }: Widget): number => Math.min(box.width, box.height) * LOOKS[look].roundness;

/** Shrinks to fit a narrow box. */
export const textSizeOf = ({ box, look, text = '' }: Widget): number =>
  Math.min(Math.min(box.width, box.height) * LOOKS[look].textSize, (box.width * 1.4) / text.length);

export const actionAt = (widgets: readonly Widget[], { x, y }: Point): Action | undefined =>
  widgets.findLast(
    ({ action, box }) => action && x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height,
  )?.action;
