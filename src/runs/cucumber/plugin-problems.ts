// How the plugin tells the process that runs Cucumber of a problem that no message shows. A plugin's options are only
// JSON, and it cannot emit a message.
import type { EventEmitter } from 'node:events';

const EVENT = 'multibound:problem';
const events: EventEmitter = process;

export const announceProblem = (problem: string): void => void events.emit(EVENT, problem);

export const onPluginProblem = (listener: (problem: string) => void): void => void events.on(EVENT, listener);
