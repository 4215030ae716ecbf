/** A deployment under test. Its headers are secrets. */
export interface Slot {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Refuses a page or an answer from anywhere else, such as the live side. */
  readonly stayInSlot?: boolean;
}
