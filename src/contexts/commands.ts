import { InputError } from '../support/errors';
import { NameIndex } from '../support/names';
import { quoted, quotedList } from '../support/text';
import { describeValue, isRecord } from '../support/values';

/** How one kind of client does each command, by its name. `Subject` is what the command works with. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each command declares its own input
export type Commands<Subject> = Readonly<Record<string, (subject: Subject, input: any) => unknown>>;

/** What a kind must offer, for commands that a suite declares as `{ 'sign in'(user: User): void }`. */
export type CommandsFor<Subject, Declared> = {
  readonly [Name in keyof Declared]: Declared[Name] extends (...input: infer Input) => infer Result
    ? (subject: Subject, ...input: Input) => Awaited<Result> | Promise<Awaited<Result>>
    : never;
};

type InputOf<Command> = Command extends (...input: infer Input) => unknown ? Input : never;
type ResultOf<Command> = Command extends (...input: never) => infer Result ? Awaited<Result> : never;

/** Takes any name, unless the suite declares its commands. */
export type RunCommand<Declared> = unknown extends Declared
  ? <Result = unknown>(name: string, input?: unknown) => Promise<Result>
  : <Name extends keyof Declared & string>(
      name: Name,
      ...input: InputOf<Declared[Name]>
    ) => Promise<ResultOf<Declared[Name]>>;

export function checkCommands(commands: unknown, place: string): void {
  if (commands === undefined) return;
  if (!isRecord(commands))
    throw new InputError(`${place}: commands must be an object of functions, but is ${describeValue(commands)}`);
  for (const [name, command] of Object.entries(commands)) {
    if (typeof command !== 'function')
      throw new InputError(`${place}: commands["${name}"] must be a function, but is ${describeValue(command)}`);
  }
}

export function commandNamed<Subject>(
  commands: Commands<Subject>,
  name: string,
): Commands<Subject>[string] | undefined {
  return Object.hasOwn(commands, name) ? commands[name] : new NameIndex(Object.entries(commands)).get(name)[0];
}

export function unknownCommand(commands: object, name: string, kind: string): string {
  const known = quotedList(Object.keys(commands)) || 'none';
  return `The ${kind} client has no command ${quoted(name)}. Its commands are: ${known}.`;
}
