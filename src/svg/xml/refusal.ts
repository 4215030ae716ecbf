/** Why a document cannot be read. Whoever knows the file's name turns it into a FileError. */
export class Refusal extends Error {
  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(cause);
  }
}

/** Finds line numbers in one pass, as long as the offsets asked for do not go back. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  return (offset) => {
    while (nextBreak !== -1 && nextBreak < offset) {
      line++;
      nextBreak = text.indexOf('\n', nextBreak + 1);
    }
    return line;
  };
}

export const refusalAt = (text: string, offset: number, cause: string): Refusal =>
  new Refusal(lineCounter(text)(offset), cause);
