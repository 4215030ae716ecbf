import { Interrupted, type FrameDriver } from '../../../../page/page-driver';
import { messageOf } from '../../../../support/errors';
import type { Bidi } from './connection';

/** How Firefox and Chromium say that a document went away under a command. */
const INTERRUPTED =
  /no such frame|destroyed|discarded|navigated or closed|cannot find context|execution contexts cleared|no longer exists|detached/i;

interface Evaluation<Value> {
  readonly result?: { readonly value?: Value };
  readonly exceptionDetails?: { readonly text: string };
}

export function interruptible<T>(work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    throw INTERRUPTED.test(messageOf(error)) ? new Interrupted(messageOf(error)) : error;
  });
}

/** `contextOf` gives the id of a tab or an iframe. */
export function frameDriver(bidi: Bidi, contextOf: () => string): FrameDriver {
  async function run<Value>(expression: string): Promise<Value | undefined> {
    const parameters = { expression, target: { context: contextOf() }, awaitPromise: true };
    const { result, exceptionDetails } = await interruptible(
      bidi.send<Evaluation<Value>>('script.evaluate', parameters),
    ).catch((error: unknown) => {
      // Firefox has no one word for a tab that closes under a script. The script's own errors come as results.
      throw /^WebDriver: unknown error/.test(messageOf(error)) ? new Interrupted(messageOf(error)) : error;
    });
    if (exceptionDetails) throw new Error(exceptionDetails.text);
    return result?.value;
  }
  return {
    evaluate: async (expression) => (await run<string>(expression)) ?? '',
    async inFrame(expression, work) {
      const child = await run<{ context: string }>(`(${expression})?.contentWindow`);
      if (!child) throw new Interrupted('a frame went away');
      return work(frameDriver(bidi, () => child.context));
    },
  };
}
