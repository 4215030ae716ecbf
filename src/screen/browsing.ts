// More of what a screen can do: the things that come with a browser.
import type { Point } from '../geometry/vector';

export interface Clicking {
  doubleTap(point: Point, id?: string): Promise<void>;
  rightClick(point: Point, id?: string): Promise<void>;
}

export interface TypingAtFocus {
  /** Replaces nothing, and taps nothing first. */
  typeAtFocus(text: string): Promise<void>;
}

export interface Sliding {
  /** Returns why it could not, if so, as a phrase that follows the word "it". */
  setSlider(id: string, value: number): Promise<string | undefined>;
}

export interface Upload {
  readonly name: string;
  readonly type: string;
  readonly base64: string;
}

export interface TransferringFiles {
  /** Returns why it took no file, if so, as a phrase that follows the word "it". */
  attach(point: Point, id: string, file: Upload, timeout: number): Promise<string | undefined>;
  /** Waits for a download with that file name to finish. */
  download(name: string, timeout: number): Promise<Uint8Array>;
}

export interface Navigating {
  goBack(): Promise<void>;
  reload(): Promise<void>;
  /** Opens the page. Returns what it answered, unless that is the status. */
  answerOtherThan(path: string, status: number): Promise<string | undefined>;
}

export interface CheckingErrors {
  /** Waits for what is on its way first. Unlike `pageErrors`, it throws if it cannot know them. */
  errorsSoFar(): Promise<string[]>;
}

export interface Link {
  readonly url: string;
  /** Its text, and its accessible name. */
  readonly words: readonly string[];
  readonly attributes: Readonly<Record<string, string>>;
  /** The same for the links of one list. */
  readonly place: string;
}

/** How far Storybook has come with the story that the page is for. */
export type Story =
  | { readonly state: 'rendering' }
  | { readonly state: 'rendered'; readonly hasText: boolean }
  | { readonly state: 'broken'; readonly error?: string };

/** What a page is, and where it leads. */
export interface Survey {
  readonly url: string;
  readonly contentType: string;
  readonly links: readonly Link[];
  readonly story?: Story;
}

export interface Surveying {
  /** For an audit of many pages. @internal */
  survey(withLinks: boolean): Promise<Survey>;
}

export interface SettingDate {
  /** In milliseconds since 1970. The clock runs on from there. */
  setDate(date: number): Promise<void>;
}

export interface SavedSession {
  /** For `restoreSession` of a client of the same kind. Left out if there is none, or it cannot all be copied. */
  readonly state?: unknown;
  /** What reports must not show. */
  readonly secrets: readonly string[];
}

export interface KeepingSessions {
  saveSession(): Promise<SavedSession>;
  restoreSession(state: unknown): Promise<void>;
}

export interface Region {
  /** A language tag, such as `de-DE`. */
  readonly locale?: string;
  /** An IANA name, such as `Asia/Tokyo`. */
  readonly timeZone?: string;
}

export type Browsing = Clicking &
  TypingAtFocus &
  Sliding &
  TransferringFiles &
  Navigating &
  CheckingErrors &
  Surveying &
  SettingDate &
  KeepingSessions;
