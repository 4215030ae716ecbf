import type { runCucumber } from '@cucumber/cucumber/api';

// Taken from Cucumber's own API, so that they match whichever version is installed.
export type Envelope = Parameters<NonNullable<Parameters<typeof runCucumber>[2]>>[0];
export type Message<Kind extends keyof Envelope> = NonNullable<Envelope[Kind]>;
export type Feature = NonNullable<Message<'gherkinDocument'>['feature']>;
export type FeatureChild = Feature['children'][number];
export type PickleStep = Message<'pickle'>['steps'][number];
