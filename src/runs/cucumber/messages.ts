import type { EventEmitter } from 'node:events';
import type { runCucumber } from '@cucumber/cucumber/api';

// Taken from Cucumber's own API, so that they match whichever version is installed.
export type Envelope = Parameters<NonNullable<Parameters<typeof runCucumber>[2]>>[0];
export type Message<Kind extends keyof Envelope> = NonNullable<Envelope[Kind]>;
export type Feature = NonNullable<Message<'gherkinDocument'>['feature']>;
export type FeatureChild = Feature['children'][number];
export type PickleStep = Message<'pickle'>['steps'][number];

// How the plugin tells the process that runs Cucumber of a problem that no message shows. A plugin's options are only
// JSON, and it cannot emit a message.
const EVENT = 'multibound:problem';
const events: EventEmitter = process;

export const announceProblem = (problem: string): void => void events.emit(EVENT, problem);

export const onPluginProblem = (listener: (problem: string) => void): void => void events.on(EVENT, listener);
