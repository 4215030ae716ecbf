import { readFileSync } from 'node:fs';
import { InputError } from '../support/errors';
import { builtFile } from '../support/files/built-file';
import type { FrameDriver } from './page-driver';
import { FRAMES_KEY, type Answer, type PageApi } from './protocol';

let bundle: string | undefined;

function scriptCalling(method: string, args: readonly unknown[]): string {
  bundle ??= readFileSync(builtFile('in-page.js'), 'utf8');
  // JSON has no `undefined`, so each argument travels in a list of one or none.
  const wrapped = args.map((arg) => (arg === undefined ? [] : [arg]));
  const call = `multibound.answer(${JSON.stringify(method)}, ${JSON.stringify(JSON.stringify(wrapped))})`;
  return `(() => {${bundle}\nreturn ${call};})()`;
}

/**
 * Calls the code of `in-page/`. It goes as one prebuilt expression, so that no loader of the user's can rewrite it,
 * no Content-Security-Policy can block it, and a navigation leaves nothing to install again.
 */
export async function askPage<Method extends keyof PageApi>(
  frame: FrameDriver,
  method: Method,
  ...args: Parameters<PageApi[Method]>
): Promise<Awaited<ReturnType<PageApi[Method]>>> {
  const answer = JSON.parse(await frame.evaluate(scriptCalling(method, args))) as Answer<never>;
  if (!('error' in answer)) return answer.value;
  throw answer.isMisuse ? new InputError(answer.error) : new Error(answer.error);
}

export const inForeignFrame = <T>(
  parent: FrameDriver,
  index: number,
  work: (frame: FrameDriver) => Promise<T>,
): Promise<T> => parent.inFrame(`window[Symbol.for(${JSON.stringify(FRAMES_KEY)})]?.[${index}]`, work);
