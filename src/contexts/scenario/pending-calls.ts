// A step that forgets an `await` ends before its checks do.
import { setImmediate as nextTask } from 'node:timers/promises';
import { AppError, InputError } from '../../support/errors';
import { isRecord } from '../../support/values';
import { deadlineIn, nextPoll } from '../../support/waiting';
import type { Verdict } from '../test-context';

/** A promise that knows whether anyone has asked for its result. `await` calls the `then` of a subclass. */
class Call<T> extends Promise<T> {
  static override readonly [Symbol.species] = Promise;
  isAwaited = false;

  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.isAwaited = true;
    return super.then(onValue, onError);
  }
}

const BODY_READERS = ['arrayBuffer', 'blob', 'formData', 'json', 'text'] as const;
/** A step may leave a long poll or a stream open on purpose. */
const MAY_STAY_OPEN = /^(http|response)\.|\.fetch$/;
/** In milliseconds. Other calls have time-outs of their own, so this only stops a loop. */
const LONGEST_WAIT = 90_000;
const ADVICE = 'A step did not wait for this. Put "await" or "return" before the call.';

const isFailedVerdict = (value: unknown): value is Verdict =>
  isRecord(value) && value.passed === false && typeof value.message === 'string';

/** Follows the calls that steps make on a `TestContext`. */
export class PendingCalls {
  private readonly running = new Map<Call<unknown>, string>();
  private readonly failures = new Map<Call<unknown>, unknown>();

  /** The handle, with every method that returns a promise followed. `name` is for messages: `screen`. */
  watch<Handle extends object>(name: string, handle: Handle): Handle {
    return new Proxy(handle, {
      get: (target, key) => {
        const member: unknown = Reflect.get(target, key);
        if (typeof member !== 'function' || key === 'constructor') return member;
        return (...args: unknown[]): unknown => {
          const result: unknown = member.apply(target, args);
          return result instanceof Promise ? this.follow(`${name}.${String(key)}`, result) : result;
        };
      },
    });
  }

  follow<T>(name: string, work: Promise<T>): Promise<T> {
    const call: Call<T> = new Call((resolve, reject) => {
      work.then(
        (value) => {
          this.running.delete(call);
          if (value instanceof Response) this.watchBody(value);
          if (!call.isAwaited && isFailedVerdict(value)) this.failures.set(call, new AppError(value.message));
          resolve(value);
        },
        (error: unknown) => {
          this.running.delete(call);
          if (!call.isAwaited) this.failures.set(call, error);
          reject(error);
        },
      );
    });
    this.running.set(call, name);
    return call;
  }

  /** Waits for the calls and for what they lead to, and throws the first failure that no step handled. */
  async settle(requestTimeout: number, warn: (text: string) => void): Promise<void> {
    // An assertion in a `then` fails a promise that we never see.
    const unhandled: unknown[] = [];
    const noteUnhandled = (error: unknown): void => void unhandled.push(error);
    process.on('unhandledRejection', noteUnhandled);
    await nextTask();
    const [requestTimeIsUp, timeIsUp] = [deadlineIn(requestTimeout), deadlineIn(LONGEST_WAIT)];
    const isWaitedFor = (name: string): boolean => !(MAY_STAY_OPEN.test(name) ? requestTimeIsUp() : timeIsUp());
    while ([...this.running.values()].some(isWaitedFor)) await nextPoll();
    process.off('unhandledRejection', noteUnhandled);

    const ignored = [...this.failures].filter(([call]) => !call.isAwaited).map(([, error]) => error);
    const stillRunning = [...new Set(this.running.values())];
    this.failures.clear();
    this.running.clear();
    for (const error of [...ignored, ...unhandled]) throw withAdvice(error);
    for (const name of stillRunning) {
      const problem = `${name}() had not ended long after the last step`;
      if (!MAY_STAY_OPEN.test(name)) throw new InputError(`${problem}. ${ADVICE}`);
      warn(problem);
    }
  }

  private watchBody(response: Response): void {
    for (const reader of BODY_READERS) {
      const read = response[reader].bind(response) as () => Promise<unknown>;
      const value = (): Promise<unknown> => this.follow(`response.${reader}`, read());
      Object.defineProperty(response, reader, { value, configurable: true });
    }
  }
}

/** Keeps the error's class, which tells a failure from an undecided step. */
function withAdvice(thrown: unknown): Error {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const message = `${error.message}\n${ADVICE}`;
  const stack = error.stack?.replace(error.message, () => message);
  return Object.defineProperties(error, { message: { value: message }, stack: { value: stack } });
}
