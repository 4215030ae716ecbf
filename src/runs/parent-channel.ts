// The IPC channel from a process of ours to its parent. The app under test may be loaded in that process, and many apps
// call `process.send` to tell a process manager that they are ready.
import type { ChildProcess } from 'node:child_process';

export type Tell<Message> = (message: Message, onSent?: () => void) => void;

/** Stands in for `process.send`, for an app that counts on it and may wait for its callback. */
export function sendNowhere(...args: unknown[]): boolean {
  const onSent = args.slice(1).at(-1);
  if (typeof onSent === 'function') process.nextTick(onSent, null);
  return true;
}

/** Call it before any of the project's code is loaded. From then on, only the result reaches the parent. */
export function takeChannel<Message>(): Tell<Message> {
  const send = process.send?.bind(process) ?? sendNowhere;
  process.send = sendNowhere;
  return (message, onSent) => void send({ multibound: message }, undefined, undefined, onSent);
}

/** Passes over what was sent before the channel was taken, as by a module that NODE_OPTIONS preloads. */
export function listenTo<Message>(child: ChildProcess, listener: (message: Message) => void): void {
  child.on('message', (received: { multibound?: Message } | null) => {
    if (received?.multibound) listener(received.multibound);
  });
}
