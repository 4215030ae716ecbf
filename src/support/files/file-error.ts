import { InputError } from '../errors';

/** A file that cannot be used. `file` is as messages show it, and `line` is left out where the whole file is at fault. */
export class FileError extends InputError {
  // Cucumber passes on only the name of an error's class, and that name is what leaves a scenario undecided.
  static override readonly name: string = InputError.name;

  constructor(
    readonly file: string,
    readonly reason: string,
    readonly line?: number,
  ) {
    super(line === undefined ? `${file}: ${reason}` : `${file}:${line}: ${reason}`);
  }
}
