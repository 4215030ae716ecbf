/** One way in which text does not fit. */
export interface Misfit {
  /** Reads on from "its text": `ends in an ellipsis`. Of those that are alike, only the largest is reported. */
  readonly how: string;
  /** In pixels. */
  readonly amount: number;
}

/** In pixels. Boxes are often rounded to whole ones, and text is not. */
export const TOLERANCE = 1;
