import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { InputError } from '../support/errors';
import { builtFile } from '../support/files/built-file';
import type { FrameDriver } from './page-driver';
import { type Answer, type ElementApi, FRAMES_KEY, type PageApi } from './protocol';

const NOT_INSTALLED = 'not installed';

let script: { readonly source: string; readonly slot: string } | undefined;

/** The page keeps the script under its digest, since two releases of it may meet in one page. */
function loadScript(): NonNullable<typeof script> {
  const source = readFileSync(builtFile('in-page.js'), 'utf8');
  const digest = createHash('sha256').update(source).digest('hex').slice(0, 12);
  return { source, slot: `window[Symbol.for('multibound.${digest}')]` };
}

/** Puts the script into a document before it is first asked. The browser compiles the same text only once. */
export function installer(): string {
  const { source, slot } = (script ??= loadScript());
  return `(() => {${source}\n${slot} ??= multibound;})()`;
}

function callTo(method: keyof PageApi, args: readonly unknown[]): string {
  // JSON has no `undefined`, so each argument travels in a list of one or none.
  const wrapped = args.map((arg) => (arg === undefined ? [] : [arg]));
  return `answer(${JSON.stringify(method)}, ${JSON.stringify(JSON.stringify(wrapped))})`;
}

/** An expression that makes the call, in a document that may not have the script yet. */
export function firstCallTo<Method extends keyof PageApi>(
  method: Method,
  ...args: Parameters<PageApi[Method]>
): string {
  const { source, slot } = (script ??= loadScript());
  return `(() => {${source}\nreturn (${slot} ??= multibound).${callTo(method, args)};})()`;
}

/**
 * Calls the code of `in-page/`. It goes as one prebuilt expression, so that no loader of the user's can rewrite it, and
 * no Content-Security-Policy can block it. It is sent to each document once.
 */
export async function askPage<Method extends keyof PageApi>(
  frame: FrameDriver,
  method: Method,
  ...args: Parameters<PageApi[Method]>
): Promise<Awaited<ReturnType<PageApi[Method]>>> {
  const { slot } = (script ??= loadScript());
  let json = await frame.evaluate(`(${slot}?.${callTo(method, args)} ?? '${NOT_INSTALLED}')`);
  if (json === NOT_INSTALLED) json = await frame.evaluate(firstCallTo(method, ...args));

  const answer = JSON.parse(json) as Answer<never>;
  if (!('error' in answer)) return answer.value;
  throw answer.isMisuse ? new InputError(answer.error) : new Error(answer.error);
}

/** Asks whichever frame holds the element. There is no answer if it has gone. */
export async function askOwner<Method extends keyof ElementApi>(
  frame: FrameDriver,
  method: Method,
  ...args: Parameters<PageApi[Method]>
): Promise<Awaited<ReturnType<PageApi[Method]>> | undefined> {
  const answer = await askPage(frame, method, ...args);
  if (answer !== undefined) return answer;
  const frames = await askPage(frame, 'countForeignFrames');
  for (let index = 0; index < frames; index++) {
    const inner = await inForeignFrame(frame, index, (child) => askOwner(child, method, ...args));
    if (inner !== undefined) return inner;
  }
  return undefined;
}

export const inForeignFrame = <T>(
  parent: FrameDriver,
  index: number,
  work: (frame: FrameDriver) => Promise<T>,
): Promise<T> => parent.inFrame(`window[Symbol.for(${JSON.stringify(FRAMES_KEY)})]?.[${index}]`, work);
